format: 1
purpose: >-
  The chosen nodes and edges form a tree whose edges lead away from `root`. Edge `e` goes from node
  `from[e]` to node `to[e]`, and a 1 in `ns` or `es` chooses a node or an edge.
origin: MiniZinc's `dtree`; it is not in the catalogue.
categories: ['GenPat']
usage: Choosing the links by which a broadcast spreads from its sender.
phrases:
  - directed tree from a root by choosing arcs
  - arborescence
  - broadcast tree
keywords: [graph constraint, subgraph]
see_also: {subgraph_tree: related, subgraph_dpath: specialisation, tree: related}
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
    doc: The root reaches every node, and one edge enters each other node.
    determine:
      entering: places_of(to, n)
    test: >-
      gc_subgraph_reachable(from, to, root, ns, es)
      /\ forall(v in 1..n)(sum(e in entering[v])(es[e]) + (root = v) = ns[v])
size: O(n)
examples:
  holds: '[1, 2, 1, 4], [2, 3, 3, 3], 1, [1, 1, 1, 0], [1, 0, 1, 0]'
  fails: '[1, 2, 1, 4], [2, 3, 3, 3], 1, [1, 1, 1, 0], [1, 1, 1, 0]'
all_solutions:
  instance: '[1, 2, 3], [2, 3, 1], 1..2, [1, 1, 0..1], [0..1, 0..1, 0..1]'
  solutions:
    - '[1, 2, 3], [2, 3, 1], 1, [1, 1, 0], [1, 0, 0]'
    - '[1, 2, 3], [2, 3, 1], 1, [1, 1, 1], [1, 1, 0]'
    - '[1, 2, 3], [2, 3, 1], 2, [1, 1, 1], [0, 1, 1]'
typical: [n > 2, edges > 1]
symmetries: [{permute: [from, to, es]}]
