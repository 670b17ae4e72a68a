format: 1
purpose: >-
  Node `i` has an arc to each node of `succ[i]`. Every arc has its reverse, and every two nodes are
  joined by a path.
origin: Dooms (2006).
categories: [GenPat]
arguments:
  succ: {type: 'array[int] of var set of int', doc: the neighbours of each node, position_in: succ}
let: {n: length(succ)}
restrictions: forall(i in 1..n)(succ[i] subset 1..n)
formulations:
  closure:
    category: GenPat
    doc: Determines which nodes reach which, then tests every pair.
    determine:
      arc: {for: 'i, j in 1..n', value: 'j in succ[i]'}
      path: paths(arc)
    test: >-
      forall(i, j in 1..n where i < j)((arc[i, j] <-> arc[j, i]) /\ path[i, j])
size: O(n^3)
examples:
  holds: '[{2, 3}, {1}, {1, 4}, {3}]'
  fails: '[{2}, {1}, {4}, {3}]'
all_solutions:
  instance: '[set of 2..3, set of {1, 3}, set of 1..2]'
  solutions:
    - '[{2}, {1, 3}, {2}]'
    - '[{3}, {3}, {1, 2}]'
    - '[{2, 3}, {1}, {1}]'
    - '[{2, 3}, {1, 3}, {1, 2}]'
typical: n > 2
symmetries: [{relabel_nodes: succ}]
picture: graph
keywords: [graph constraint, constraint involving set variables, connected component,
  DFS-bottleneck, symmetric]
see_also: {strongly_connected: implies, symmetric: related, in_set: used in graph description}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: i = j \/ j in succ[i]
  properties: [ncc <= 1, symmetric]
  note: >-
    The loops keep isolated nodes, which the published model loses. A graph with no node is
    connected.
