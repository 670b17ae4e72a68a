format: 1
purpose: >-
  The chosen edges form no directed cycle, and each ends at a chosen node. Edge `e` goes from node
  `from[e]` to node `to[e]`, and a 1 in `ns` or `es` chooses a node or an edge.
origin: MiniZinc's `dag`; it is not in the catalogue.
categories: ['GenPat']
usage: Choosing dependencies with no circular wait, or the arcs of a Bayesian network.
phrases:
  - choose edges with no directed cycle
  - acyclic subgraph
  - feedback arc set
keywords: [graph constraint, subgraph]
see_also: {dag: related, subgraph_dtree: specialisation}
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
root:
  include: fzn_dag
  when: edges > 0
  post: >-
    forall(e in 1..edges)(es[e] = 1 -> ns[to[e]] = 1)
    /\ std_dag(from, to, [true | v in 1..n], [chosen = 1 | chosen in es])
formulations:
  reachability:
    category: GenPat
    doc: Without a cycle, no walk along chosen edges has as many edges as there are nodes.
    default: true
    when: n * edges <= 500
    determine:
      entering: {for: v in 1..n, value: '{e | e in 1..edges where to[e] = v}'}
      walk:
        doc: Whether a walk of k chosen edges ends at node v.
        for: k in 0..n, v in 1..n
        within: bool
        value: if k = 0 then true else exists(e in entering[v])(es[e] = 1 /\ walk[k - 1, from[e]]) endif
    test: >-
      forall(e in 1..edges)(es[e] = 1 -> ns[to[e]] = 1) /\ forall(v in 1..n)(not walk[n, v])
  heights:
    category: GenPat
    doc: Determines the longest walk to each node.
    default: true
    determine:
      longest: longest_walks(from, to, [chosen = 1 | chosen in es], n)
    test: forall(e in 1..edges)(es[e] = 1 -> ns[to[e]] = 1) /\ forall(v in 1..n)(longest[v] < n)
size: O(n)
examples:
  holds: '[1, 2, 1, 4], [2, 3, 3, 3], [1, 1, 1, 0], [1, 1, 1, 0]'
  fails: '[1, 2, 1, 4], [2, 3, 3, 3], [1, 1, 0, 0], [1, 1, 0, 0]'
all_solutions:
  instance: '[1, 2, 3], [2, 3, 1], [1, 1, 0..1], [0..1, 0..1, 0..1]'
  solutions:
    - '[1, 2, 3], [2, 3, 1], [1, 1, 0], [0, 0, 0]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 0], [0, 0, 1]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 0], [1, 0, 0]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 0], [1, 0, 1]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 1], [0, 0, 0]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 1], [0, 0, 1]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 1], [0, 1, 0]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 1], [0, 1, 1]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 1], [1, 0, 0]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 1], [1, 0, 1]'
    - '[1, 2, 3], [2, 3, 1], [1, 1, 1], [1, 1, 0]'
typical: [n > 2, edges > 1]
symmetries: [{permute: [from, to, es]}]
notes: As in MiniZinc's own decomposition of `dag`, the start of a chosen edge need not be chosen.
