format: 1
purpose: Each remainder modulo `m` occurs equally often in all rows of `x`.
origin: 'A relative of `same_modulo` and `k_same`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the collections, one a row'}
  m: {type: int, doc: the modulus}
let: {n: rows(x)}
requires: m > 0
formulations:
  neighbours:
    category: Sort
    doc: Each row and the next have the same remainders once sorted.
    test: forall(k in 1..n - 1)(gc_same_modulo(row(x, k), row(x, k + 1), m))
size: O(n)
examples:
  holds: '[[3, 1, 9], [7, 9, 9], [3, 3, 1]], 3'
  fails: '[[3, 1], [7, 9], [1, 7]], 3'
all_solutions:
  instance: '[[1..2, 2], [1..2, 1..3], [2, 1..2]], 2'
  solutions:
    - '[[1, 2], [1, 2], [2, 1]], 2'
    - '[[1, 2], [2, 1], [2, 1]], 2'
    - '[[1, 2], [2, 3], [2, 1]], 2'
    - '[[2, 2], [2, 2], [2, 2]], 2'
typical: [columns(x) > 1, m > 1]
symmetries: [{permute: x}, {permute_columns: x}, {replace: x, keeping: item mod m}]
properties: [{contractible: x}]
usage: >-
  Giving several teams the same number of duties on each weekday, when the rows hold their dates.
notes: Division rounds down, so the remainder of -1 modulo 3 is 2.
phrases:
  - all rows have the same remainders, in any order
keywords: [system of constraints, decomposition, permutation, sort based reformulation, modulo]
see_also: {k_used_by_modulo: implies, same_modulo: part of system of constraints, k_same: related}
graph_model:
  inputs: x
  generator: PATH
  arc: gc_same_modulo(row(x, i), row(x, j), m)
  properties: narc = max(n - 1, 0)
  note: >-
    The published model asks for one arc less than there are rows, which fails if there are none.
