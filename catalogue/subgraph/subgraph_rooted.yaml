format: 1
purpose: >-
  Chosen edges join chosen nodes, and lead from some chosen node to every chosen node. Edge `e` goes
  from node `from[e]` to node `to[e]`, and a 1 in `ns` or `es` chooses a node or an edge.
origin: MiniZinc's `dconnected`; it is not in the catalogue.
categories: ['GenPat']
usage: Making sure that some open site, whichever it is, could supply all the others.
phrases:
  - the chosen nodes are connected
  - contiguous region of a map
  - a district or territory in one contiguous piece
  - connected subgraph with any root
keywords: [graph constraint, subgraph]
see_also: {subgraph_reachable: specialisation, connected: related}
arguments:
  from: {type: 'array[int] of int', doc: where each edge starts, position_in: ns}
  to: {type: 'array[int] of int', doc: where each edge ends, position_in: ns}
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
    doc: Determines which nodes reach which.
    default: true
    when: n <= 12
    determine:
      arc: {for: 'u, v in 1..n', value: 'exists(e in 1..edges where from[e] = u /\ to[e] = v)(es[e] = 1)'}
      path: paths(arc)
    test: >-
      exists(u in 1..n)(ns[u] = 1 /\ forall(v in 1..n where v != u)(ns[v] = 1 -> path[u, v]))
      /\ forall(e in 1..edges)(es[e] = 1 -> ns[from[e]] = 1 /\ ns[to[e]] = 1)
  candidate:
    category: GenPat
    doc: >-
      Takes the chosen nodes that no greater node reaches. If any node reaches all, the least of
      those does.
    default: true
    determine:
      ancestor: greatest_ancestors(from, to, [chosen = 1 | chosen in es], n)
      start: first_chosen([ns[v] = 1 /\ ancestor[v] <= v | v in 1..n])
    test: gc_subgraph_reachable(from, to, start, ns, es)
size: O(n)
examples:
  holds: '[1, 2, 1, 4], [2, 3, 3, 3], [1, 1, 1, 0], [1, 1, 0, 0]'
  fails: '[1, 2, 1, 4], [2, 3, 3, 3], [1, 0, 1, 1], [0, 0, 1, 1]'
all_solutions:
  instance: '[1, 2, 3], [2, 3, 1], [1, 1, 0..1], [0..1, 0..1, 0..1]'
  solutions:
    - '[1, 2, 3], [2, 3, 1], [1, 1, 0], [1, 0, 0]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 1], [0, 1, 1]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 1], [1, 0, 1]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 1], [1, 1, 0]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 1], [1, 1, 1]'
typical: [n > 2, edges > 1]
symmetries: [{permute: [from, to, es]}]
