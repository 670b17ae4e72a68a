format: 1
purpose: >-
  Each node `i` has the parent `succ[i]`, and the nodes form exactly `ntrees` trees. A root is its
  own parent.
origin: N. Beldiceanu.
categories: [GenPat]
arguments:
  ntrees: {type: var int, doc: the number of trees}
  succ: {type: 'array[int] of var int', doc: the parent of each node, position_in: succ}
let: {n: length(succ)}
restrictions: [ntrees in 1..n, 'forall(i in 1..n)(succ[i] in 1..n)']
function: ntrees
root:
  when: n > 0
  unknowns:
    depth: {for: i in 1..n, within: 0..n - 1, doc: How far each node is from its root.}
  post: >-
    ntrees = sum(i in 1..n)(succ[i] = i)
    /\ forall(i in 1..n)(
    (succ[i] = i -> depth[i] = 0) /\ (succ[i] = i \/ depth[i] = depth[clamp(succ[i])] + 1))
formulations:
  roots:
    category: GenPat
    default: true
    doc: >-
      Follows parents in steps that double, checks that every node comes to a root, and counts the
      roots.
    test: is_forest(succ) /\ ntrees = sum(i in 1..n)(succ[i] = i)
  closure:
    category: GenPat
    doc: On small graphs, bypasses the nodes one by one, and checks that none leads to itself.
    default: true
    when: n <= 30
    determine:
      arc: {for: 'i, j in 1..n', value: 'i != j /\ succ[i] = j'}
    test: not exists(cycle_tops(arc)) /\ ntrees = sum(i in 1..n)(succ[i] = i)
  arcs:
    category: GenPat
    doc: As `roots`, but along the arcs that the domains allow, on large graphs with few of them.
    default: true
    when: few_arcs(succ)
    test: forest_by_arcs(succ) /\ ntrees = sum(i in 1..n)(succ[i] = i)
size: O(n^2 log n)
examples:
  holds: '2, [3, 3, 3, 1, 5, 5]'
  fails: ['1, [1, 3, 2]', '1, [1, 2, 2]']
all_solutions:
  instance: '1, [1..3, 1..3, 2..3]'
  solutions:
    - '1, [1, 1, 2]'
    - '1, [2, 2, 2]'
    - '1, [2, 3, 3]'
    - '1, [3, 1, 3]'
    - '1, [3, 2, 2]'
    - '1, [3, 3, 3]'
typical: [n > 2, ntrees < n]
symmetries: [{relabel_nodes: succ}]
properties: [{determined: ntrees}]
usage: Designing distribution networks, and any hierarchy that must have no cycle.
notes: The report follows parents one step at a time. Doubling the steps needs fewer variables.
picture: successors
phrases:
  - spanning tree or forest by parent pointers
  - hierarchy with no cycles
  - every node leads to a root
  - arborescence
  - each node has one parent
  - organisation chart
keywords: [graph constraint, graph partitioning constraint, connected component, DFS-bottleneck,
  tree, one_succ, strong articulation point, arc-consistency, functional dependency]
see_also: {binary_tree: implied by, atleast_nvector: implies,
  stable_compatibility: shift of concept, tree_range: shift of concept,
  tree_resource: shift of concept, path: specialisation, cycle: related, graph_crossing: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: succ[i] = j
  properties: [max_nscc <= 1, ncc = ntrees]
  class: one_succ
