format: 1
purpose: All rows of `x` hold the same values, each equally often, in any order.
origin: 'Elbassioni, Katriel, Kutz and Mahajan (2005).'
categories: [Sort]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the collections, one a row'}
let: {n: rows(x)}
formulations:
  neighbours:
    category: Sort
    doc: Each row and the next have the same values once sorted.
    test: forall(k in 1..n - 1)(gc_same(row(x, k), row(x, k + 1)))
size: O(n)
examples:
  holds: '[[2, 5, 2], [5, 2, 2], [2, 2, 5]]'
  fails: '[[2, 5], [5, 2], [5, 5]]'
all_solutions:
  instance: '[[1..2, 2], [1..2, 1..3], [2, 1..2]]'
  solutions:
    - '[[1, 2], [1, 2], [2, 1]]'
    - '[[1, 2], [2, 1], [2, 1]]'
    - '[[2, 2], [2, 2], [2, 2]]'
typical: columns(x) > 1
symmetries: [{permute: x}, {permute_columns: x}, {rename_values: x}]
properties: [{contractible: x}]
usage: >-
  Forming teams with one member of each trade, where the members of a team work on the same day.
phrases:
  - all rows are permutations of each other
  - several lists with the same multiset
keywords: [system of constraints, decomposition, 3-dimensional-matching, permutation,
  sort based reformulation, multiset, equality between multisets]
see_also: {k_used_by: implies, same: part of system of constraints, k_same_interval: related,
  k_same_modulo: related, k_same_partition: related}
graph_model:
  inputs: x
  generator: PATH
  arc: gc_same(row(x, i), row(x, j))
  properties: narc = max(n - 1, 0)
  note: >-
    The published model asks for one arc less than there are rows, which fails if there are none.
