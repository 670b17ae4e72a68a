format: 1
purpose: Any `dist` consecutive integers hold the values of at most `limit` variables of `x`.
origin: Ouellet and Quimper (2011).
synonyms: [multi_all_min_distance, multi_all_min_dist, sliding_atmost, atmost_sliding]
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
  limit: {type: int, doc: how many variables a window may hold}
  dist: {type: int, doc: the length of a window, variable: true}
let: {n: length(x)}
requires: dist > 0
root:
  determine:
    s:
      doc: Sorted values prune where a resource profile cannot, and cost little for a few.
      value: if n <= 16 /\ limit >= 0 then sort(x) else [x[i] | i in 1..0] endif
  post: >-
    gc_cumulative(x, [dist | i in 1..n], [1 | i in 1..n], limit)
    /\ forall(i in 1..length(s) - max(limit, 0))(s[i] + dist <= s[i + limit])
  when: n > limit /\ width(x) + dist < 1000000
formulations:
  sort:
    category: Sort
    doc: Once sorted, values that are `limit` places apart differ by at least `dist`.
    default: true
    determine:
      s: sort(x)
    test: if limit < 0 then false else forall(i in 1..n - limit)(s[i] + dist <= s[i + limit]) endif
size: O(n log^2 n)
examples:
  holds: '[5, 1, 2, 8, 5], 2, 3'
  fails: '[5, 3, 4], 2, 3'
all_solutions:
  instance: '[1..4, 1..5, 2], 2, 3'
  solutions:
    - '[1, 4, 2], 2, 3'
    - '[1, 5, 2], 2, 3'
    - '[2, 5, 2], 2, 3'
    - '[3, 5, 2], 2, 3'
    - '[4, 1, 2], 2, 3'
    - '[4, 5, 2], 2, 3'
typical: [limit > 1, limit < n, dist > 1]
symmetries: [{permute: x}, {translate: x}, {increase: limit}, {decrease: dist}]
properties: [{contractible: x}]
usage: Scheduling tasks of one length on several identical machines.
phrases:
  - at most k events in any time window
  - limit how many values lie close together
  - rate limit
  - equal tasks on several machines
keywords: [predefined constraint, value constraint, at most, scheduling constraint,
  bound-consistency, air traffic management]
see_also: {cumulative: generalisation, all_min_dist: specialisation,
  cardinality_atmost: specialisation}
