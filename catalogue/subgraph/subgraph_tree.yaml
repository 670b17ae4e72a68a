format: 1
purpose: >-
  The chosen nodes and edges form a tree that holds `root`, whichever way the edges point. Edge `e`
  goes from node `from[e]` to node `to[e]`, and a 1 in `ns` or `es` chooses a node or an edge.
origin: MiniZinc's `tree`; it is not in the catalogue.
categories: ['GenPat']
usage: >-
  Steiner trees, such as the cheapest loop-free cabling that joins some customers to an exchange.
phrases:
  - minimum spanning tree or Steiner tree by choosing edges
  - cable network with no loops
keywords: [graph constraint, subgraph]
see_also: {subgraph_dtree: related, subgraph_path: specialisation}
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
root:
  include: fzn_dag
  when: edges > 0
  post: >-
    std_tree(n, edges, from, to, root, [chosen = 1 | chosen in ns], [chosen = 1 | chosen in es])
formulations:
  reachability:
    category: GenPat
    doc: The root reaches every node, by one edge fewer than there are nodes.
    test: >-
      gc_subgraph_reachable(from ++ to, to ++ from, root, ns, es ++ es) /\ sum(es) = sum(ns) - 1
size: O(n)
examples:
  holds: '[1, 2, 1, 4], [2, 3, 3, 3], 3, [1, 1, 1, 1], [1, 0, 1, 1]'
  fails: '[1, 2, 1, 4], [2, 3, 3, 3], 3, [1, 1, 1, 0], [1, 1, 1, 0]'
all_solutions:
  instance: '[1, 2, 3], [2, 3, 1], 1..2, [1, 1, 0..1], [0..1, 0..1, 0..1]'
  solutions:
    - '[1, 2, 3], [2, 3, 1], 1, [1, 1, 0], [1, 0, 0]'
    - '[1, 2, 3], [2, 3, 1], 1, [1, 1, 1], [0, 1, 1]'
    - '[1, 2, 3], [2, 3, 1], 1, [1, 1, 1], [1, 0, 1]'
    - '[1, 2, 3], [2, 3, 1], 1, [1, 1, 1], [1, 1, 0]'
    - '[1, 2, 3], [2, 3, 1], 2, [1, 1, 0], [1, 0, 0]'
    - '[1, 2, 3], [2, 3, 1], 2, [1, 1, 1], [0, 1, 1]'
    - '[1, 2, 3], [2, 3, 1], 2, [1, 1, 1], [1, 0, 1]'
    - '[1, 2, 3], [2, 3, 1], 2, [1, 1, 1], [1, 1, 0]'
typical: [n > 2, edges > 1]
symmetries: [{permute: [from, to, es]}]
