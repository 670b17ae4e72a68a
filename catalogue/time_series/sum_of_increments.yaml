format: 1
purpose: >-
  Starting from 0, the rises of the sequence `x` add up to at most `limit`. Falls are free, and no
  value is negative.
origin: Brand (2009).
synonyms: [increments_sum, incr_sum, sum_incr, sum_increments]
categories: [Logic]
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
  limit: {type: var int, doc: the bound on the total rise}
let: {n: length(x)}
restrictions: ['forall(i in 1..n)(x[i] >= 0)', limit >= 0]
formulations:
  rises:
    category: Logic
    doc: Adds the first value and each rise.
    test: x[clamp(1)] + sum(i in 2..n)(max(x[i] - x[i - 1], 0)) <= limit
size: O(n)
reach: 100000000
examples:
  holds: '[2, 4, 1, 1, 3, 0], 6'
  fails: '[2, 0, 2], 3'
all_solutions:
  instance: '[1..2, 0..2, 1..3], 2'
  solutions:
    - '[1, 0, 1], 2'
    - '[1, 1, 1], 2'
    - '[1, 1, 2], 2'
    - '[1, 2, 1], 2'
    - '[1, 2, 2], 2'
    - '[2, 1, 1], 2'
    - '[2, 2, 1], 2'
    - '[2, 2, 2], 2'
typical: [n > 2, min(x) < max(x), limit > 0, 2 * limit <= n * value_range(x)]
symmetries: [{reverse: x}, {increase: limit}, {translate: [x, limit], when: n > 0}]
properties: [{prefix_contractible: x}, {suffix_contractible: x}]
usage: Bounding the beam-on time in radiotherapy, where each unit of rise opens a new segment.
phrases:
  - total of all upward steps
  - ramping or hiring cost
  - start-up cost
see_also: {max_increasing_slope: related, smooth: related}
picture: sequence
keywords: [predefined constraint, difference, sum, bound-consistency]
