format: 1
purpose: >-
  Each node `i` is followed by node `succ[i]`, or is left out if that is 0. The nodes that are not
  left out form exactly `ncycle` disjoint cycles, and every node lies within Manhattan distance
  `maxdist` of one of them.
origin: 'Labbe, Laporte, Rodriguez and Martin (1998).'
categories: [GenPat]
arguments:
  maxdist: {type: int, doc: how far a node may be from a node on a cycle, variable: true}
  ncycle: {type: var int, doc: the number of cycles}
  succ: {type: 'array[int] of var int', doc: 'the successor of each node, or 0', one_based: true}
  x: {type: 'array[int] of int', doc: the first coordinate of each node}
  y: {type: 'array[int] of int', doc: the second coordinate of each node}
let: {n: length(succ)}
requires: [length(x) = n, length(y) = n]
restrictions: [ncycle in 1..n, 'forall(i in 1..n)(succ[i] in 0..n)']
function: ncycle
formulations:
  leaders:
    category: GenPat
    doc: >-
      Lets each node that is left out follow itself, which must give a permutation, and counts the
      other cycles.
    determine:
      closed: {for: i in 1..n, value: 'if succ[i] = 0 then i else succ[i] endif'}
      least: least_reached(closed)
    test: >-
      gc_alldifferent(closed) /\ ncycle = sum(i in 1..n)(succ[i] != 0 /\ least[i] = i)
      /\ forall(i in 1..n)(
        exists(j in 1..n where abs(x[i] - x[j]) + abs(y[i] - y[j]) <= maxdist)(succ[j] != 0))
size: O(n^2 log n)
examples:
  holds: '2, 1, [3, 0, 4, 1, 0], [0, 1, 5, 3, 4], [0, 1, 0, 4, 5]'
  fails: '1, 1, [2, 1, 0], [0, 1, 4], [0, 0, 0]'
all_solutions:
  instance: '1, 1, [0..3, 0..3, 0..2], [0, 1, 3], [0, 0, 0]'
  solutions:
    - '1, 1, [0, 3, 2], [0, 1, 3], [0, 0, 0]'
    - '1, 1, [2, 3, 1], [0, 1, 3], [0, 0, 0]'
    - '1, 1, [3, 0, 1], [0, 1, 3], [0, 0, 0]'
    - '1, 1, [3, 1, 2], [0, 1, 3], [0, 0, 0]'
typical: [n > 2, maxdist > 0, ncycle < n]
symmetries:
  - relabel_nodes: [succ, x, y]
  - swap: [x, y]
  - translate: x
  - translate: y
  - increase: maxdist
properties: [{determined: ncycle}]
usage: Planning bus or delivery rounds so that everyone is within walking distance of a stop.
notes: A node that follows itself is a cycle.
phrases:
  - covering tour
  - unvisited places must be near a stop
  - bus route within walking distance
keywords: [graph constraint, geometrical constraint, strongly connected component,
  facilities location problem, functional dependency]
see_also: {cycle: related}
graph_model:
  - inputs: succ
    generator: CLIQUE
    arc: succ[i] = j
    properties: [ntree = 0, ncc = ncycle, narc = nvertex]
    class: one_succ
    note: >-
      The published model lacks the last property, and so accepts an arc into a node that is left
      out.
  - inputs: succ, x, y
    generator: CLIQUE
    arc: succ[j] != 0 /\ (i = j \/ (succ[i] = 0 /\ abs(x[i] - x[j]) + abs(y[i] - y[j]) <= maxdist))
    properties: [nvertex = n, maxdist >= 0]
    note: >-
      A node that is left out stays in the final graph only if a visited node is near enough. This
      replaces the published condition on predecessors.
