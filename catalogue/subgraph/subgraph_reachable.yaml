format: 1
purpose: >-
  Chosen edges join chosen nodes, and lead from the chosen node `root` to every chosen node. Edge
  `e` goes from node `from[e]` to node `to[e]`, and a 1 in `ns` or `es` chooses a node or an edge.
origin: MiniZinc's `dreachable`; it is not in the catalogue.
categories: ['GenPat']
usage: Making sure that a plant can supply every open site through the pipes that are built.
phrases:
  - every chosen node can be reached from a root
  - reachability from a depot or source
  - connected subgraph
keywords: [graph constraint, subgraph]
see_also: {subgraph_rooted: generalisation, subgraph_dtree: specialisation}
arguments:
  from: {type: 'array[int] of int', doc: where each edge starts, position_in: ns}
  to: {type: 'array[int] of int', doc: where each edge ends, position_in: ns}
  root: {type: var int, doc: the root, position_in: ns}
  ns: {type: 'array[int] of var int', doc: '1 for each chosen node, else 0'}
  es: {type: 'array[int] of var int', doc: '1 for each chosen edge, else 0'}
let: {n: length(ns), edges: length(es)}
requires:
  - length(from) = edges /\ length(to) = edges
  - forall(v in from ++ to)(v in 1..n)
restrictions: forall(chosen in ns ++ es)(chosen in 0..1)
formulations:
  reachability:
    category: GenPat
    doc: Determines the nodes that the root reaches.
    default: true
    when: n * edges <= 500
    determine:
      reached: reached_nodes(from, to, [root = v | v in 1..n], es)
    test: >-
      root in 1..n /\ forall(v in 1..n)(ns[v] = 1 <-> reached[v])
      /\ forall(e in 1..edges)(es[e] = 1 -> ns[from[e]] = 1 /\ ns[to[e]] = 1)
  distances:
    category: GenPat
    doc: Determines how far each node is from the root.
    default: true
    determine:
      distance: shortest_walks(from, to, [chosen = 1 | chosen in es], [root = v | v in 1..n])
    test: >-
      root in 1..n /\ forall(v in 1..n)(ns[v] = 1 <-> distance[v] < n)
      /\ forall(e in 1..edges)(es[e] = 1 -> ns[from[e]] = 1 /\ ns[to[e]] = 1)
size: O(n)
examples:
  holds: '[1, 2, 1, 4], [2, 3, 3, 3], 1, [1, 1, 1, 0], [1, 1, 1, 0]'
  fails: '[1, 2, 1, 4], [2, 3, 3, 3], 2, [1, 1, 1, 0], [1, 1, 1, 0]'
all_solutions:
  instance: '[1, 2, 3], [2, 3, 1], 1..2, [1, 1, 0..1], [0..1, 0..1, 0..1]'
  solutions:
    - '[1, 2, 3], [2, 3, 1], 1, [1, 1, 0], [1, 0, 0]'
    - '[1, 2, 3], [2, 3, 1], 1, [1, 1, 1], [1, 1, 0]'
    - '[1, 2, 3], [2, 3, 1], 1, [1, 1, 1], [1, 1, 1]'
    - '[1, 2, 3], [2, 3, 1], 2, [1, 1, 1], [0, 1, 1]'
    - '[1, 2, 3], [2, 3, 1], 2, [1, 1, 1], [1, 1, 1]'
typical: [n > 2, edges > 1]
symmetries: [{permute: [from, to, es]}]
