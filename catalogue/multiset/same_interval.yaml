format: 1
purpose: >-
  Each interval holds as many variables of `x` as of `y`. The intervals have `size_interval` values
  each, and one of them starts at 0.
origin: 'A relative of `same`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
  size_interval: {type: int, doc: how many values each interval has}
let: {n: length(x)}
requires: [length(y) = n, size_interval > 0]
formulations:
  intervals:
    category: Sort
    doc: The intervals of both arrays are equal once sorted.
    determine:
      intervals_x: '[v div size_interval | v in x]'
      intervals_y: '[v div size_interval | v in y]'
    test: gc_same(intervals_x, intervals_y)
size: O(n^2)
examples:
  holds: '[0, 4, 2, 7], [5, 2, 6, 2], 3'
  fails: '[0, 4], [2, 0], 3'
all_solutions:
  instance: '[1..3, 2], [2..3, 1..3], 2'
  solutions:
    - '[1, 2], [2, 1], 2'
    - '[1, 2], [3, 1], 2'
    - '[2, 2], [2, 2], 2'
    - '[2, 2], [2, 3], 2'
    - '[2, 2], [3, 2], 2'
    - '[2, 2], [3, 3], 2'
    - '[3, 2], [2, 2], 2'
    - '[3, 2], [2, 3], 2'
    - '[3, 2], [3, 2], 2'
    - '[3, 2], [3, 3], 2'
typical: [n > 1, size_interval > 1]
symmetries:
  - {swap: [x, y]}
  - {permute: x}
  - {permute: y}
  - {replace: [x, y], keeping: item div size_interval}
usage: Matching arrivals with departures, so that each hour has equally many of both.
notes: Division rounds down, so -1 lies in the interval that ends just before 0.
phrases:
  - two lists have the same histogram over buckets
keywords: [constraint between two collections of variables, permutation, sort based reformulation,
  interval]
see_also: {used_by_interval: implies, soft_same_interval_var: soft variant, same: specialisation,
  k_same_interval: system of constraints}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] div size_interval = y[j] div size_interval
  properties: [nsource = n, nsink = n]
  components: nsource = nsink
