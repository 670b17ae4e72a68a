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
root:
  include: fzn_dag
  when: n > 1
  determine:
    may: possible_edges(succ)
  post: >-
    gc_symmetric(succ)
    /\ std_connected(arc_tails(may), arc_heads(may), [true | i in 1..n], arcs_held(succ, may))
formulations:
  closure:
    category: GenPat
    doc: Determines which nodes reach which, then tests every pair.
    default: true
    when: n <= 8
    determine:
      arc: {for: 'i, j in 1..n', value: 'j in succ[i]'}
      path: paths(arc)
    test: >-
      forall(i, j in 1..n where i < j)((arc[i, j] <-> arc[j, i]) /\ path[i, j])
  distances:
    category: GenPat
    doc: Determines how far each node is from node 1, along the arcs that the domains allow.
    default: true
    determine:
      may: possible_arcs(succ)
      distance: shortest_walks(arc_tails(may), arc_heads(may), arcs_held(succ, may), [i = 1 | i in 1..n])
    test: gc_symmetric(succ) /\ forall(i in 1..n)(distance[i] < n)
    measures: true
size: O(n^2)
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
usage: Choosing two-way links so that every site of a network can reach every other.
picture: graph
phrases:
  - undirected graph in one piece
  - connectivity
  - every node can reach the others
  - network design
  - no isolated parts
  - the network is not split
keywords: [graph constraint, constraint involving set variables, connected component,
  DFS-bottleneck, symmetric]
see_also: {strongly_connected: implies, symmetric: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: i = j \/ j in succ[i]
  properties: [ncc <= 1, symmetric]
  note: >-
    The loops keep isolated nodes, which the published model loses. A graph with no node is
    connected.
