format: 1
purpose: >-
  Each node `i` is followed by node `succ[i]`, and the nodes form disjoint cycles. The largest cycle
  has `balance` more nodes than the smallest. A node that follows itself is a cycle.
origin: The catalogue.
categories: [GenPat]
arguments:
  balance: {type: var int, doc: the size of the largest cycle less that of the smallest}
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: succ}
let: {n: length(succ)}
restrictions: ['balance in 0..max(0, n - 2)', 'forall(i in 1..n)(succ[i] in 1..n)']
function: balance
formulations:
  leaders:
    category: GenPat
    doc: Names each cycle after its least node, and counts the nodes of each name.
    default: true
    determine:
      least: least_reached(succ)
    test: gc_alldifferent(succ) /\ balance = component_spread(least)
  arcs:
    category: GenPat
    doc: On large graphs with few arcs, names each cycle after its greatest node, and sorts the names.
    default: true
    when: few_arcs(succ)
    test: gc_alldifferent(succ) /\ balance = sorted_spread(component_names(succ))
size: O(n^2 log n)
examples:
  holds: '2, [3, 2, 4, 1, 6, 5]'
  fails: ['0, [2, 1, 3]', '0, [2, 2]']
all_solutions:
  instance: '1..2, [1..2, 1..3, 1..4, 3..4]'
  solutions:
    - '1, [1, 2, 4, 3]'
    - '1, [1, 3, 2, 4]'
    - '1, [2, 1, 3, 4]'
    - '2, [2, 3, 1, 4]'
typical: n > 2
symmetries: [{relabel_nodes: succ}]
properties: [{determined: balance}]
usage: Giving vehicles rounds with about the same number of stops.
picture: successors
phrases:
  - routes with about equally many stops
  - balanced tours
keywords: [graph constraint, circuit, cycle, permutation, graph partitioning constraint,
  connected component, strongly connected component, one_succ, DFS-bottleneck,
  functional dependency]
see_also: {balance: related, cycle: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: succ[i] = j
  properties: [ntree = 0, range_ncc = balance]
  class: one_succ
