format: 1
purpose: >-
  It takes `c` changes to variables of `x` and `y`, and no fewer, before each interval holds as many
  variables of `x` as of `y`. The intervals have `size_interval` values each, and one of them starts
  at 0.
origin: 'A relative of `same_interval`, from the catalogue.'
synonyms: [soft_same_interval]
categories: [PFD]
arguments:
  c: {type: var int, doc: the least number of variables to change}
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
  size_interval: {type: int, doc: how many values each interval has}
requires: [length(y) = length(x), size_interval > 0]
restrictions: c in 0..length(x)
function: c
root: gc_soft_same_var(c, [v div size_interval | v in x], [v div size_interval | v in y])
formulations:
  unmatched:
    category: PFD
    doc: >-
      Pairs variables of `x` and `y` that have the same interval, and counts those of `y` that are
      left over.
    determine:
      intervals_x: '[v div size_interval | v in x]'
      intervals_y: '[v div size_interval | v in y]'
    test: c = unmatched_count(intervals_x, intervals_y)
size: O(n^2)
examples:
  holds: '2, [0, 2, 0, 4], [5, 7, 2, 4], 3'
  fails: '2, [0, 4], [2, 7], 3'
all_solutions:
  instance: '1..2, [1..2, 2], [1..3, 3], 2'
  solutions:
    - '1, [1, 2], [2, 3], 2'
    - '1, [1, 2], [3, 3], 2'
    - '1, [2, 2], [1, 3], 2'
typical: [c > 0, length(y) > 1, size_interval > 1]
symmetries:
  - {swap: [x, y]}
  - {permute: x}
  - {permute: y}
  - {replace: [x, y], keeping: item div size_interval}
properties: [{determined: c}]
usage: Counting the flights to move so that each hour has as many arrivals as departures.
notes: Division rounds down, so -1 lies in the interval that ends just before 0.
phrases:
  - changes needed to match two histograms over buckets
keywords: [soft constraint, constraint between two collections of variables, relaxation,
  variable-based violation measure, interval]
see_also: {same_interval: hard version, soft_used_by_interval_var: implies}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] div size_interval = y[j] div size_interval
  properties: nsink_nsource = length(x) - c
