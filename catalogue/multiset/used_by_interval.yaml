format: 1
purpose: >-
  Each interval holds at least as many variables of `x` as of `y`. The intervals have
  `size_interval` values each, and one of them starts at 0.
origin: 'A relative of `used_by`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the values on offer}
  y: {type: 'array[int] of var int', doc: the values that are used}
  size_interval: {type: int, doc: how many values each interval has}
requires: size_interval > 0
formulations:
  intervals:
    category: Sort
    doc: Once sorted, the intervals of `y` are a subsequence of those of `x`.
    determine:
      intervals_x: '[v div size_interval | v in x]'
      intervals_y: '[v div size_interval | v in y]'
    test: gc_used_by(intervals_x, intervals_y)
size: O(n^2)
examples:
  holds: '[0, 4, 2, 7], [2, 6, 2], 3'
  fails: '[0, 4, 7], [2, 0], 3'
all_solutions:
  instance: '[1..2, 2, 2], [1..3, 1..3], 2'
  solutions:
    - '[1, 2, 2], [1, 2], 2'
    - '[1, 2, 2], [1, 3], 2'
    - '[1, 2, 2], [2, 1], 2'
    - '[1, 2, 2], [2, 2], 2'
    - '[1, 2, 2], [2, 3], 2'
    - '[1, 2, 2], [3, 1], 2'
    - '[1, 2, 2], [3, 2], 2'
    - '[1, 2, 2], [3, 3], 2'
    - '[2, 2, 2], [2, 2], 2'
    - '[2, 2, 2], [2, 3], 2'
    - '[2, 2, 2], [3, 2], 2'
    - '[2, 2, 2], [3, 3], 2'
typical: [length(y) > 1, size_interval > 1]
symmetries: [{permute: x}, {permute: y}, {replace: [x, y], keeping: item div size_interval}]
properties: [{contractible: y}, {extensible: x}]
usage: Giving each pickup in `y` a van of its own from `x` in the same hour.
notes: Division rounds down, so -1 lies in the interval that ends just before 0.
phrases:
  - supply covers demand in each bucket or period
keywords: [constraint between two collections of variables, inclusion, interval,
  sort based reformulation]
see_also: {same_interval: implied by, soft_used_by_interval_var: soft variant,
  used_by: specialisation, k_used_by_interval: system of constraints}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] div size_interval = y[j] div size_interval
  properties: nsink = length(y)
  components: nsource >= nsink
