format: 1
purpose: >-
  The values of `xs` lead through a deterministic decision diagram from node 1 to the end, one edge
  for each level.
origin: MiniZinc's `mdd`; it is not in the catalogue.
categories: [GenPat]
arguments:
  xs: {type: 'array[int] of var int', doc: 'the variables, one for each level'}
  n: {type: int, doc: the number of nodes}
  level: {type: 'array[int] of int', doc: the level of each node, one_based: true}
  e: {type: int, doc: the number of edges}
  from: {type: 'array[int] of int', doc: the node that each edge leaves}
  label: {type: 'array[int] of set of int', doc: the values that each edge allows}
  to: {type: 'array[int] of int', doc: 'the node that each edge enters, or 0 at the end'}
let: {depth: length(xs)}
requires:
  - n > 0 /\ length(level) = n
  - level[1] = 1
  - length(from) = e /\ length(label) = e /\ length(to) = e
  - forall(k in 1..e)(from[k] in 1..n /\ to[k] in 0..n)
  - forall(k in 1..e)(level[from[k]] in 1..depth)
  - forall(k in 1..e)(level[from[k]] + 1 = if to[k] = 0 then depth + 1 else level[to[k]] endif)
  - forall(out in places_of(from, n), k, l in out where k < l)(label[k] intersect label[l] = {})
root:
  include: regular
  post: std_mdd(xs, n, level, e, from, label, to)
  when: depth > 0 /\ width(xs) <= 1000
formulations:
  edges:
    category: GenPat
    doc: Determines, level by level, the edge that the values take.
    determine:
      taken: diagram_edges(xs, level, from, label, to)
    test: exists(k in 1..e where to[k] = 0)(taken[k])
    measures: diagram_changes(xs, level, from, label, to) <= 0
size: O(n^2)
examples:
  holds: '[2, 5], 3, [1, 2, 2], 4, [1, 1, 2, 3], [{1}, {2, 3}, {4}, {5, 6}], [2, 3, 0, 0]'
  fails: '[1, 5], 3, [1, 2, 2], 4, [1, 1, 2, 3], [{1}, {2, 3}, {4}, {5, 6}], [2, 3, 0, 0]'
all_solutions:
  instance: '[1..3, 3..5], 3, [1, 2, 2], 4, [1, 1, 2, 3], [{1}, {2, 3}, {4}, {5, 6}], [2, 3, 0, 0]'
  solutions:
    - '[1, 4], 3, [1, 2, 2], 4, [1, 1, 2, 3], [{1}, {2, 3}, {4}, {5, 6}], [2, 3, 0, 0]'
    - '[2, 5], 3, [1, 2, 2], 4, [1, 1, 2, 3], [{1}, {2, 3}, {4}, {5, 6}], [2, 3, 0, 0]'
    - '[3, 5], 3, [1, 2, 2], 4, [1, 1, 2, 3], [{1}, {2, 3}, {4}, {5, 6}], [2, 3, 0, 0]'
typical: depth > 1
symmetries: [{permute: [from, label, to]}]
usage: A large table of allowed tuples, such as the valid configurations of a product.
phrases:
  - multi-valued decision diagram
  - compressed table of allowed tuples
  - BDD
  - layered graph
known_as: {XCSP3: mdd}
keywords: [extension, decision diagram]
see_also: {mdd_nondet: generalisation, cost_mdd: generalisation, in_relation: related}
