format: 1
purpose: >-
  Node `i` has an edge to each node of `neighbour[i]`, and each edge is listed at both its ends. The
  graph consists of exactly `ntrees` trees, each with at least two nodes.
origin: 'Beldiceanu, Katriel and Lorca (2006).'
categories: [GenPat]
arguments:
  ntrees: {type: var int, doc: the number of trees}
  neighbour:
    type: 'array[int] of var set of int'
    doc: the neighbours of each node
    position_in: neighbour
let: {n: length(neighbour)}
restrictions:
  - ntrees >= 0
  - forall(i in 1..n)(neighbour[i] subset 1..n /\ not (i in neighbour[i]))
function: ntrees
formulations:
  components:
    category: GenPat
    doc: A graph is a forest when its edges and its components together number as many as its nodes.
    default: true
    when: n <= 20
    determine:
      edge: {for: 'i, j in 1..n', value: 'i < j /\ j in neighbour[i]'}
      components: component_count(edge)
    test: >-
      gc_symmetric(neighbour) /\ forall(i in 1..n)(card(neighbour[i]) >= 1)
      /\ sum(edge) + components = n /\ ntrees = components
  names:
    category: GenPat
    doc: The same, along the edges that the domains allow.
    default: true
    determine:
      may: possible_edges(neighbour)
      held: arcs_held(neighbour, may)
      name: greatest_connected(arc_tails(may), arc_heads(may), held, n)
      components: sum(i in 1..n)(name[i] = i)
    test: >-
      gc_symmetric(neighbour) /\ forall(i in 1..n)(card(neighbour[i]) >= 1)
      /\ sum(held) + components = n /\ ntrees = components
    measures: true
size: O(n^2)
examples:
  holds: '2, [{2}, {1, 3, 5}, {2}, {6}, {2}, {4}]'
  fails: ['2, [{2}, {1, 3}, {2}, {}]', '1, [{2, 3}, {1, 3}, {1, 2, 4}, {3}]']
all_solutions:
  instance: '1..2, [{2}, set of {1, 3}, set of {2, 4}, set of {3}]'
  solutions:
    - '1, [{2}, {1, 3}, {2, 4}, {3}]'
    - '2, [{2}, {1}, {4}, {3}]'
typical: [n > 1, ntrees > 0]
symmetries: [{relabel_nodes: neighbour}]
properties: [{determined: ntrees}]
usage: Splitting a network into a given number of loop-free parts, with no site left alone.
notes: >-
  The catalogue requires an even number of nodes, which the definition does not need.
phrases:
  - undirected forest with no isolated node
  - undirected spanning trees
keywords: [graph constraint, undirected graph, connected component, tree, no cycle, symmetric,
  constraint involving set variables, hybrid-consistency, functional dependency]
see_also: {tree: related}
graph_model:
  inputs: neighbour
  generator: CLIQUE(!=)
  arc: j in neighbour[i]
  properties: [symmetric, nvertex = n, ncc = ntrees, narc = 2 * (nvertex - ntrees)]
