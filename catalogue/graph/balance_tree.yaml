format: 1
purpose: >-
  Each node `i` has the parent `succ[i]`, and the nodes form trees, whose roots are their own
  parents. The largest tree has `balance` more nodes than the smallest.
origin: The catalogue.
categories: [GenPat]
arguments:
  balance: {type: var int, doc: the size of the largest tree less that of the smallest}
  succ: {type: 'array[int] of var int', doc: the parent of each node, position_in: succ}
let: {n: length(succ)}
restrictions: ['balance in 0..max(0, n - 2)', 'forall(i in 1..n)(succ[i] in 1..n)']
function: balance
formulations:
  roots:
    category: GenPat
    doc: Determines the root above each node, and counts the nodes under each root.
    default: true
    determine:
      top: walk_ends(succ)
    test: is_forest(succ) /\ balance = component_spread(top)
  arcs:
    category: GenPat
    doc: On large graphs with few arcs, names each tree after its greatest node, and sorts the names.
    default: true
    when: few_arcs(succ)
    test: forest_by_arcs(succ) /\ balance = sorted_spread(component_names(succ))
size: O(n^2 log n)
examples:
  holds: '2, [2, 2, 2, 3, 6, 6]'
  fails: ['0, [1, 1, 3]', '0, [2, 1]']
all_solutions:
  instance: '1..2, [1..2, 1..3, 3..4, 4]'
  solutions:
    - '1, [1, 1, 3, 4]'
    - '1, [1, 2, 4, 4]'
    - '1, [1, 3, 3, 4]'
    - '1, [2, 2, 3, 4]'
    - '2, [1, 3, 4, 4]'
    - '2, [2, 3, 3, 4]'
typical: n > 2
symmetries: [{relabel_nodes: succ}]
properties: [{determined: balance}]
usage: Splitting a network into districts of about the same size.
picture: successors
phrases:
  - trees of similar size
  - balanced clusters
keywords: [graph constraint, graph partitioning constraint, connected component, tree, one_succ,
  functional dependency, DFS-bottleneck]
see_also: {balance_path: implied by, balance: related, tree: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: succ[i] = j
  properties: [max_nscc <= 1, range_ncc = balance]
  class: one_succ
