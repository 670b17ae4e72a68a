format: 1
purpose: >-
  Node `i` has an arc to each node of `succ[i]`. Some `size_clique` nodes all have arcs to each
  other, and there is no other arc between two nodes.
origin: Fahle (2002).
categories: [GenPat]
arguments:
  size_clique: {type: var int, doc: the number of nodes in the clique}
  succ: {type: 'array[int] of var set of int', doc: the neighbours of each node, position_in: succ}
let: {n: length(succ)}
restrictions: [size_clique in 0..n, 'forall(i in 1..n)(succ[i] subset 1..n)']
formulations:
  members:
    category: GenPat
    doc: >-
      The members are the nodes with an arc to another, and the arcs are exactly those between
      members.
    determine:
      inside: {for: i in 1..n, value: 'exists(j in 1..n where j != i)(j in succ[i])'}
      members: sum(inside)
    test: >-
      forall(i, j in 1..n where i != j)(j in succ[i] <-> inside[i] /\ inside[j])
      /\ members <= size_clique /\ size_clique <= max(1, members)
size: O(n^2)
examples:
  holds: '3, [{3, 4}, {}, {1, 4}, {1, 3}]'
  fails: '3, [{2}, {1, 3}, {2}]'
all_solutions:
  instance: '2..3, [set of 2..3, set of {1, 3}, set of 1..2]'
  solutions:
    - '2, [{}, {3}, {2}]'
    - '2, [{2}, {1}, {}]'
    - '2, [{3}, {}, {1}]'
    - '3, [{2, 3}, {1, 3}, {1, 2}]'
typical: [n > 2, size_clique >= 2, size_clique < n]
symmetries: [{relabel_nodes: succ}]
properties: [{determined: size_clique, when: size_clique >= 2}]
usage: Finding a largest clique, with the edges of a graph as the upper bounds of `succ`.
notes: >-
  Loops are ignored. A graph with no other arc is a clique of size 0 and of size 1, so there is no
  function form.
picture: graph
phrases:
  - complete subgraph
  - everyone knows each other
  - maximum clique
  - mutually adjacent nodes
keywords: [graph constraint, maximum clique, constraint involving set variables, symmetric,
  functional dependency]
see_also: {link_set_to_booleans: related}
graph_model:
  inputs: succ
  generator: CLIQUE(!=)
  arc: j in succ[i]
  properties: [narc = size_clique * (size_clique - 1), size_clique = 1 \/ nvertex = size_clique]
  class: symmetric
  note: >-
    A clique of one node has no arc, and so no vertex in the final graph. The published model
    rejects it.
