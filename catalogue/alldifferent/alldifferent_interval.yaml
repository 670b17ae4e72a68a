format: 1
purpose: >-
  No two variables of `x` lie in the same interval. The intervals have `size_interval` values each,
  and one of them starts at 0.
origin: 'A relative of `alldifferent`, from the catalogue.'
synonyms: [alldiff_interval, alldistinct_interval]
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the variables,
    optional: true, absent: 'ub(x) + i * max(ub(size_interval), 0)'}
  size_interval: {type: int, doc: how many values each interval has}
let: {n: length(x)}
requires: size_interval > 0
formulations:
  intervals:
    category: Sort
    doc: Once sorted, the intervals increase strictly.
    test: gc_alldifferent([v div size_interval | v in x])
size: O(n^2)
examples:
  holds: '[7, 2, 3, 11], 3'
  fails: '[7, 2, 8], 3'
all_solutions:
  instance: '[0..3, 1..4, 4..5], 2'
  solutions:
    - '[0, 2, 4], 2'
    - '[0, 2, 5], 2'
    - '[0, 3, 4], 2'
    - '[0, 3, 5], 2'
    - '[1, 2, 4], 2'
    - '[1, 2, 5], 2'
    - '[1, 3, 4], 2'
    - '[1, 3, 5], 2'
    - '[2, 1, 4], 2'
    - '[2, 1, 5], 2'
    - '[3, 1, 4], 2'
    - '[3, 1, 5], 2'
typical: [n > 1, size_interval > 1]
symmetries: [{permute: x}, {replace: x, keeping: item div size_interval}]
properties: [{contractible: x}]
usage: Holding at most one exam a day, when time is counted in hours.
notes: Division rounds down, so -1 lies in the interval that ends just before 0.
phrases:
  - at most one variable in each bucket
  - events on different days, given time slots
  - distinct after integer division
keywords: [value constraint, interval, all different, sort based reformulation, automaton,
  automaton with array of counters, one_succ, arc-consistency]
see_also: {all_min_dist: implied by, alldifferent: specialisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] div size_interval = x[j] div size_interval
  properties: max_nscc <= 1
  class: one_succ
