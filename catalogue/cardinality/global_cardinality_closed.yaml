format: 1
purpose: >-
  Each value `cover[k]` is taken by exactly `count[k]` variables of `xs`, and no other value is
  taken.
origin: MiniZinc's `global_cardinality_closed`; it is not in the catalogue.
categories: [PFD]
also_takes: global_cardinality_low_up_closed
arguments:
  xs: {type: 'array[int] of var int', doc: the variables, optional: true}
  cover: {type: 'array[int] of int', doc: the distinct values that may be taken}
  count: {type: 'array[int] of var int', doc: how often each of them is taken}
let: {n: length(xs), m: length(cover), allowed: 'array_union([{value} | value in cover])'}
requires:
  - length(count) = m
  - forall(k, l in 1..m where k < l)(cover[k] != cover[l])
root:
  post: std_global_cardinality_closed(xs, cover, count)
  when: n > 0 /\ m > 0 /\ width(xs) <= 10000 /\ width(cover) <= 10000
array_function:
  result: count
  like: cover
  within: 0..n
  value: '[sum(i in 1..n)(xs[i] = cover[k]) | k in 1..m]'
formulations:
  counts:
    category: PFD
    doc: Keeps the variables to the listed values, and counts those that take each.
    test: >-
      forall(i in 1..n)(xs[i] in allowed)
      /\ forall(k in 1..m)(count[k] = sum(i in 1..n)(xs[i] = cover[k]))
size: O(n^2)
examples:
  holds: '[5, 2, 5, 5], [2, 5, 7], [1, 3, 0]'
  fails: ['[5, 2, 4], [2, 5], [1, 1]', '[5, 2], [2, 5], [2, 0]']
all_solutions:
  instance: '[1..3, 2..4, 2..3], [2, 3], [1..2, 1..3]'
  solutions:
    - '[2, 2, 3], [2, 3], [2, 1]'
    - '[2, 3, 2], [2, 3], [2, 1]'
    - '[2, 3, 3], [2, 3], [1, 2]'
    - '[3, 2, 2], [2, 3], [2, 1]'
    - '[3, 2, 3], [2, 3], [1, 2]'
    - '[3, 3, 2], [2, 3], [1, 2]'
typical: [n > 1, m > 1]
symmetries: [{permute: xs}, {permute: [cover, count]}, {rename_values: [xs, cover]}]
properties: [{determined: count}]
usage: Counting the staff on each shift, where everyone must have one of the listed shifts.
phrases:
  - count each value, and allow no others
  - histogram over all permitted values
known_as: {CPMpy: GlobalCardinalityCount}
keywords: [value constraint, counting constraint, assignment, flow, functional dependency]
see_also: {global_cardinality: implies, global_cardinality_low_up_closed: specialisation}
