format: 1
purpose: >-
  Each node `i` is followed by node `succ[i]`, and the nodes form disjoint paths, each ending at a
  node that follows itself. The longest path has `balance` more nodes than the shortest.
origin: The catalogue.
categories: [GenPat]
arguments:
  balance: {type: var int, doc: the size of the longest path less that of the shortest}
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: succ}
let: {n: length(succ)}
restrictions: ['balance in 0..max(0, n - 2)', 'forall(i in 1..n)(succ[i] in 1..n)']
function: balance
formulations:
  ends:
    category: GenPat
    doc: Paths are trees that do not branch. Each is named after its last node.
    default: true
    determine:
      last: walk_ends(succ)
      children: child_counts(succ)
    test: >-
      is_forest(succ) /\ forall(i in 1..n)(children[i] <= 1) /\ balance = component_spread(last)
  arcs:
    category: GenPat
    doc: On large graphs with few arcs, names each path after its greatest node, and sorts the names.
    default: true
    when: few_arcs(succ)
    test: >-
      forest_by_arcs(succ) /\ forall(children in children_by_arcs(succ))(children <= 1)
      /\ balance = sorted_spread(component_names(succ))
size: O(n^2 log n)
examples:
  holds: '1, [3, 5, 4, 4, 5]'
  fails: ['0, [2, 2, 3]', '0, [3, 3, 3]']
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
usage: Sharing jobs evenly among crews that each do theirs in sequence.
picture: successors
phrases:
  - paths of similar length
  - balanced chains
keywords: [graph constraint, graph partitioning constraint, connected component, path, tree,
  one_succ, DFS-bottleneck, functional dependency]
see_also: {balance_tree: implies, balance: related, path: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: succ[i] = j
  properties: [max_nscc <= 1, max_id <= 1, range_ncc = balance]
  class: one_succ
