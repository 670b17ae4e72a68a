format: 1
purpose: >-
  Each interval holds equally many variables of every row of `x`. The intervals have `size_interval`
  values each, and one of them starts at 0.
origin: 'A relative of `same_interval` and `k_same`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the collections, one a row'}
  size_interval: {type: int, doc: how many values each interval has}
let: {n: rows(x)}
requires: size_interval > 0
formulations:
  neighbours:
    category: Sort
    doc: Each row and the next have the same intervals once sorted.
    test: forall(k in 1..n - 1)(gc_same_interval(row(x, k), row(x, k + 1), size_interval))
size: O(n)
examples:
  holds: '[[0, 4, 2], [5, 2, 2], [0, 0, 4]], 3'
  fails: '[[0, 4], [5, 2], [4, 5]], 3'
all_solutions:
  instance: '[[1..2, 2], [1..2, 1..3], [2, 1..2]], 2'
  solutions:
    - '[[1, 2], [1, 2], [2, 1]], 2'
    - '[[1, 2], [1, 3], [2, 1]], 2'
    - '[[1, 2], [2, 1], [2, 1]], 2'
    - '[[2, 2], [2, 2], [2, 2]], 2'
    - '[[2, 2], [2, 3], [2, 2]], 2'
typical: [columns(x) > 1, size_interval > 1]
symmetries: [{permute: x}, {permute_columns: x}, {replace: x, keeping: item div size_interval}]
properties: [{contractible: x}]
usage: Giving several teams the same number of duties in each week, when the rows hold their dates.
notes: Division rounds down, so -1 lies in the interval that ends just before 0.
phrases:
  - all rows have the same histogram over buckets
keywords: [system of constraints, decomposition, permutation, sort based reformulation, interval]
see_also: {k_used_by_interval: implies, same_interval: part of system of constraints,
  k_same: related}
graph_model:
  inputs: x
  generator: PATH
  arc: gc_same_interval(row(x, i), row(x, j), size_interval)
  properties: narc = max(n - 1, 0)
  note: >-
    The published model asks for one arc less than there are rows, which fails if there are none.
