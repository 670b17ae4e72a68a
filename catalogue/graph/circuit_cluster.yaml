format: 1
purpose: >-
  Each node `i` is followed by node `succ[i]`, or by itself if it is not visited. The visited nodes
  form exactly `ncircuit` disjoint cycles, and exactly one node of each `cluster` is visited.
origin: 'Laporte, Asef, Vaziri and Sriskandarajah (1996).'
categories: [GenPat]
arguments:
  ncircuit: {type: var int, doc: the number of cycles with more than one node}
  cluster: {type: 'array[int] of int', doc: the cluster of each node}
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: succ}
let: {n: length(succ)}
requires: length(cluster) = n
restrictions: [ncircuit in 1..n, 'forall(i in 1..n)(succ[i] in 1..n)']
function: ncircuit
formulations:
  leaders:
    category: GenPat
    doc: Counts the visited nodes of each cluster, and those that are the least of their cycle.
    default: true
    determine:
      least: least_reached(succ)
    test: >-
      gc_alldifferent(succ)
      /\ forall(c in {label | label in cluster})(
        sum(i in 1..n where cluster[i] = c)(succ[i] != i) = 1)
      /\ ncircuit = sum(i in 1..n)(succ[i] != i /\ least[i] = i)
  arcs:
    category: GenPat
    doc: As `leaders`, but along the arcs that the domains allow, on large graphs with few of them.
    default: true
    when: few_arcs(succ)
    determine:
      least: least_by_arcs(succ)
    test: >-
      gc_alldifferent(succ)
      /\ forall(c in {label | label in cluster})(
        sum(i in 1..n where cluster[i] = c)(succ[i] != i) = 1)
      /\ ncircuit = sum(i in 1..n)(succ[i] != i /\ least[i] = i)
size: O(n^2 log n)
examples:
  holds: '1, [1, 1, 2, 3, 3], [3, 2, 5, 4, 1]'
  fails: '1, [1, 1, 2], [2, 3, 1]'
all_solutions:
  instance: '1, [1, 1, 2, 2], [{1, 3, 4}, 2..4, 1..3, {1, 2, 4}]'
  solutions:
    - '1, [1, 1, 2, 2], [1, 3, 2, 4]'
    - '1, [1, 1, 2, 2], [1, 4, 3, 2]'
    - '1, [1, 1, 2, 2], [3, 2, 1, 4]'
    - '1, [1, 1, 2, 2], [4, 2, 3, 1]'
typical: [n > 2, ncircuit < n, min(cluster) < max(cluster)]
symmetries: [{relabel_nodes: [cluster, succ]}, {rename_values: cluster}]
properties: [{determined: ncircuit}]
usage: The generalised travelling salesman problem, where one stop in each region is enough.
notes: A cycle visits a cluster at just one node, as in the catalogue's graph model.
picture: successors
phrases:
  - generalised travelling salesman
  - visit one city of each region or group
keywords: [graph constraint, strongly connected component, cluster, one_succ, permutation]
see_also: {alldifferent: related, circuit: related, cycle: related}
graph_model:
  inputs: cluster, succ
  generator: CLIQUE
  arc: succ[i] = j /\ i != j
  properties:
    - ntree = 0
    - nscc = ncircuit
    - narc = nvertex
    - forall(c in cluster)(sum(k in vertices)(cluster[k] = c) = 1)
  class: one_succ
  note: >-
    The published model does not compare the numbers of arcs and vertices. Here that rules out an
    arc into a node that is not visited.
