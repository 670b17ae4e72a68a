format: 1
purpose: >-
  The chosen nodes and edges form a directed path from `source` to `sink`. Edge `e` goes from node
  `from[e]` to node `to[e]`, and a 1 in `ns` or `es` chooses a node or an edge.
origin: MiniZinc's `dpath`; it is not in the catalogue.
categories: ['GenPat']
usage: Routing one vehicle through one-way streets, with further rules on the streets that it takes.
phrases:
  - directed path from a source to a target
  - shortest path by choosing arcs
  - route from A to B
  - shortest route from a start to a goal
keywords: [graph constraint, subgraph]
see_also: {subgraph_path: related, subgraph_dtree: generalisation, path_from_to: related}
arguments:
  from: {type: 'array[int] of int', doc: where each edge starts, position_in: ns}
  to: {type: 'array[int] of int', doc: where each edge ends, position_in: ns}
  source: {type: var int, doc: the first node, position_in: ns}
  sink: {type: var int, doc: the last node, position_in: ns}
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
    doc: A tree in which one edge leaves each node but the sink.
    determine:
      leaving: places_of(from, n)
    test: >-
      gc_subgraph_dtree(from, to, source, ns, es)
      /\ forall(v in 1..n)(sum(e in leaving[v])(es[e]) + (sink = v) = ns[v])
size: O(n)
examples:
  holds: '[1, 2, 1, 4], [2, 3, 3, 3], 1, 3, [1, 1, 1, 0], [1, 1, 0, 0]'
  fails: '[1, 2, 1, 4], [2, 3, 3, 3], 1, 3, [1, 1, 1, 0], [1, 0, 1, 0]'
all_solutions:
  instance: '[1, 2, 3], [2, 3, 1], 1..2, 1..3, [1, 1, 0..1], [0..1, 0..1, 0..1]'
  solutions:
    - '[1, 2, 3], [2, 3, 1], 1, 2, [1, 1, 0], [1, 0, 0]'
    - '[1, 2, 3], [2, 3, 1], 1, 3, [1, 1, 1], [1, 1, 0]'
    - '[1, 2, 3], [2, 3, 1], 2, 1, [1, 1, 1], [0, 1, 1]'
typical: [n > 2, edges > 1]
symmetries: [{permute: [from, to, es]}]
