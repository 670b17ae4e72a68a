format: 1
purpose: >-
  A path leads through a decision diagram from node 1 to the end, and its edge at each level `k`
  allows the value of `x[k]`. Edges that leave one node may share values.
origin: MiniZinc's `mdd_nondet`; it is not in the catalogue.
categories: ['GenPat']
phrases:
  - non-deterministic decision diagram
keywords: [extension, decision diagram]
see_also: {cost_mdd: related, in_relation: related, regular_nfa: related}
arguments:
  x: {type: 'array[int] of var int', doc: 'the variables, one for each level'}
  level: {type: 'array[int] of int', doc: the level of each node, one_based: true}
  from: {type: 'array[int] of int', doc: the node that each edge leaves}
  label: {type: 'array[int] of set of int', doc: the values that each edge allows}
  to: {type: 'array[int] of int', doc: 'the node that each edge enters, or 0 at the end'}
let: {n: length(x), nodes: length(level), edges: length(from)}
requires:
  - nodes > 0
  - level[1] = 1
  - length(label) = edges /\ length(to) = edges
  - forall(e in 1..edges)(from[e] in 1..nodes /\ to[e] in 0..nodes)
  - forall(v in 1..nodes)(level[v] in 1..n)
  - forall(e in 1..edges)(level[from[e]] + 1 = if to[e] = 0 then n + 1 else level[to[e]] endif)
formulations:
  edges:
    category: GenPat
    doc: Determines, level by level, the edges that the values can take.
    determine:
      taken: diagram_edges(x, level, from, label, to)
    test: exists(e in 1..edges where to[e] = 0)(taken[e])
    measures: diagram_changes(x, level, from, label, to) <= 0
size: O(n^2)
examples:
  holds: '[2, 5], [1, 2, 2], [1, 1, 2, 3], [{1, 2}, {2, 3}, {4}, {5}], [2, 3, 0, 0]'
  fails: '[1, 5], [1, 2, 2], [1, 1, 2, 3], [{1, 2}, {2, 3}, {4}, {5}], [2, 3, 0, 0]'
all_solutions:
  instance: '[1..3, 4..6], [1, 2, 2], [1, 1, 2, 3], [{1, 2}, {2, 3}, {4}, {5}], [2, 3, 0, 0]'
  solutions:
    - '[1, 4], [1, 2, 2], [1, 1, 2, 3], [{1, 2}, {2, 3}, {4}, {5}], [2, 3, 0, 0]'
    - '[2, 4], [1, 2, 2], [1, 1, 2, 3], [{1, 2}, {2, 3}, {4}, {5}], [2, 3, 0, 0]'
    - '[2, 5], [1, 2, 2], [1, 1, 2, 3], [{1, 2}, {2, 3}, {4}, {5}], [2, 3, 0, 0]'
    - '[3, 5], [1, 2, 2], [1, 1, 2, 3], [{1, 2}, {2, 3}, {4}, {5}], [2, 3, 0, 0]'
typical: n > 1
symmetries: [{permute: [from, label, to]}]
usage: A large table of allowed tuples, written with its common parts shared.
