format: 1
purpose: No value is in both of the sets `s` and `t`.
origin: MiniZinc's `disjoint`. The catalogue's constraint of that name is on two arrays.
categories: [Logic]
arguments:
  s: {type: var set of int, doc: one set}
  t: {type: var set of int, doc: the other set}
root: {post: 'std_disjoint(s, t)'}
formulations:
  values:
    category: Logic
    doc: Each value that both sets could hold is missing from one.
    test: forall(v in ub(s) intersect ub(t))(not (v in s) \/ not (v in t))
    measures: true
size: O(n)
examples:
  holds: '{1, 6}, {2, 4, 5}'
  fails: '{1, 2}, {2, 4}'
all_solutions:
  instance: 'set of 1..2, set of 2..3'
  solutions:
    - '{}, {}'
    - '{}, {2}'
    - '{}, {3}'
    - '{}, {2, 3}'
    - '{1}, {}'
    - '{1}, {2}'
    - '{1}, {3}'
    - '{1}, {2, 3}'
    - '{2}, {}'
    - '{2}, {3}'
    - '{1, 2}, {}'
    - '{1, 2}, {3}'
typical: [card(s) > 0, card(t) > 0]
symmetries: [{swap: [s, t]}, {rename_values: [s, t]}]
usage: The authors of a paper and its reviewers.
phrases:
  - two sets have an empty intersection
  - two sets do not overlap or intersect
keywords: [binary constraint, disequality, constraint involving set variables]
see_also: {all_disjoint: generalisation, disjoint: related}
