format: 1
purpose: >-
  Each value `cover[k]` is taken by at least `lower_bound[k]` and at most `upper_bound[k]` variables
  of `xs`, and no other value is taken.
origin: MiniZinc's `global_cardinality_closed` with bounds; it is not in the catalogue.
categories: [GenPat]
arguments:
  xs: {type: 'array[int] of var int', doc: the variables, optional: true}
  cover: {type: 'array[int] of int', doc: the distinct values that may be taken}
  lower_bound: {type: 'array[int] of int', doc: the least number of occurrences of each value,
    variable: true}
  upper_bound: {type: 'array[int] of int', doc: the greatest number of occurrences of each value,
    variable: true}
let: {n: length(xs), m: length(cover), allowed: 'array_union([{value} | value in cover])'}
requires:
  - length(lower_bound) = m /\ length(upper_bound) = m
  - forall(k, l in 1..m where k < l)(cover[k] != cover[l])
root:
  determine:
    least: '[max(0, bound) | bound in lower_bound]'
    most: '[min(n, bound) | bound in upper_bound]'
  post: >-
    forall(i in 1..n)(xs[i] in allowed) /\ sum(least) <= n /\ n <= sum(most)
    /\ gc_global_cardinality_low_up(xs, cover, least, most)
  when: m > 0 /\ forall(k in 1..m)(max(0, lower_bound[k]) <= min(n, upper_bound[k]))
formulations:
  counts:
    category: GenPat
    doc: Keeps the variables to the listed values, and tests the count of each against its bounds.
    determine:
      counts: {for: k in 1..m, value: 'sum(i in 1..n)(xs[i] = cover[k])'}
    test: >-
      forall(i in 1..n)(xs[i] in allowed)
      /\ forall(k in 1..m)(lower_bound[k] <= counts[k] /\ counts[k] <= upper_bound[k])
size: O(n^2)
examples:
  holds: '[5, 2, 5, 5], [2, 5, 7], [1, 2, 0], [2, 3, 1]'
  fails: ['[5, 2, 4], [2, 5], [1, 1], [2, 2]', '[5, 5], [2, 5], [1, 0], [2, 2]']
all_solutions:
  instance: '[1..3, 2..4, 2..3], [2, 3], [1, 0], [2, 2]'
  solutions:
    - '[2, 2, 3], [2, 3], [1, 0], [2, 2]'
    - '[2, 3, 2], [2, 3], [1, 0], [2, 2]'
    - '[2, 3, 3], [2, 3], [1, 0], [2, 2]'
    - '[3, 2, 2], [2, 3], [1, 0], [2, 2]'
    - '[3, 2, 3], [2, 3], [1, 0], [2, 2]'
    - '[3, 3, 2], [2, 3], [1, 0], [2, 2]'
typical: [n > 1, m > 1]
symmetries:
  - permute: xs
  - permute: [cover, lower_bound, upper_bound]
  - decrease: lower_bound
  - increase: upper_bound
usage: Staffing each shift within its limits, where everyone must have one of the listed shifts.
phrases:
  - bounds on the occurrences of each value, and no other values
  - everyone gets a listed shift, within its quota
keywords: [value constraint, counting constraint, assignment, flow]
see_also: {global_cardinality_low_up: implies, global_cardinality_closed: generalisation}
