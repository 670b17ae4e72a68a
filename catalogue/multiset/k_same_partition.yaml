format: 1
purpose: Each set of `partitions` holds equally many variables of every row of `x`.
origin: 'A relative of `same_partition` and `k_same`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the collections, one a row'}
  partitions: {type: 'array[int] of set of int', doc: disjoint sets of values}
let: {n: rows(x)}
requires: card(array_union(partitions)) = sum(p in partitions)(card(p))
formulations:
  neighbours:
    category: Sort
    doc: Each row and the next have the same partitions once sorted.
    test: forall(k in 1..n - 1)(gc_same_partition(row(x, k), row(x, k + 1), partitions))
size: O(n^2)
examples:
  holds: '[[1, 2, 4], [5, 4, 4], [1, 1, 2]], [{1, 4}, {2, 5}, {3}]'
  fails: '[[1, 2], [5, 4], [2, 5]], [{1, 4}, {2, 5}, {3}]'
all_solutions:
  instance: '[[1..2, 2], [1..2, 1..3], [2, 1..2]], [{1, 3}, {2}]'
  solutions:
    - '[[1, 2], [1, 2], [2, 1]], [{1, 3}, {2}]'
    - '[[1, 2], [2, 1], [2, 1]], [{1, 3}, {2}]'
    - '[[1, 2], [2, 3], [2, 1]], [{1, 3}, {2}]'
    - '[[2, 2], [2, 2], [2, 2]], [{1, 3}, {2}]'
typical: columns(x) > 1
symmetries:
  - {permute: x}
  - {permute_columns: x}
  - {replace: x, keeping: 'partition_of(item, partitions)'}
properties: [{contractible: x}]
usage: Forming teams with the same mix of skills, where each set holds the people with one skill.
notes: >-
  Values that lie in no partition are ignored. The partitions must not overlap, which the catalogue
  leaves unsaid.
phrases:
  - all rows have the same mix of categories
keywords: [system of constraints, decomposition, permutation, sort based reformulation, partition]
see_also: {k_used_by_partition: implies, same_partition: part of system of constraints,
  k_same: related}
graph_model:
  inputs: x
  generator: PATH
  arc: gc_same_partition(row(x, i), row(x, j), partitions)
  properties: narc = max(n - 1, 0)
  note: >-
    The published model asks for one arc less than there are rows, which fails if there are none.
