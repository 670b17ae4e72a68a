format: 1
purpose: Each set of `partitions` holds as many variables of `x` as of `y`.
origin: 'A relative of `same`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
  partitions: {type: 'array[int] of set of int', doc: disjoint sets of values}
let: {n: length(x)}
requires: [length(y) = n, card(array_union(partitions)) = sum(p in partitions)(card(p))]
formulations:
  sort:
    category: Sort
    doc: The partitions of both arrays are equal once sorted.
    determine:
      parts_x: '[partition_of(v, partitions) | v in x]'
      parts_y: '[partition_of(v, partitions) | v in y]'
    test: gc_same(parts_x, parts_y)
  counts:
    category: Logic
    doc: Counts the variables of both arrays in each partition.
    default: true
    test: forall(p in partitions)(sum(v in x)(v in p) = sum(v in y)(v in p))
size: O(n^2)
examples:
  holds: '[1, 2, 4, 3], [5, 4, 3, 4], [{1, 4}, {2, 5}, {3}]'
  fails: '[1, 2], [4, 1], [{1, 4}, {2, 5}, {3}]'
all_solutions:
  instance: '[1..3, 2], [2..3, 1..3], [{1, 3}, {2}]'
  solutions:
    - '[1, 2], [2, 1], [{1, 3}, {2}]'
    - '[1, 2], [2, 3], [{1, 3}, {2}]'
    - '[1, 2], [3, 2], [{1, 3}, {2}]'
    - '[2, 2], [2, 2], [{1, 3}, {2}]'
    - '[3, 2], [2, 1], [{1, 3}, {2}]'
    - '[3, 2], [2, 3], [{1, 3}, {2}]'
    - '[3, 2], [3, 2], [{1, 3}, {2}]'
typical: n > 1
symmetries:
  - {swap: [x, y]}
  - {permute: x}
  - {permute: y}
  - {replace: [x, y], keeping: 'partition_of(item, partitions)'}
usage: Replacing a crew by another with the same number of people from each trade.
notes: >-
  Values that lie in no partition are ignored. The partitions must not overlap, which the catalogue
  leaves unsaid.
phrases:
  - two lists have the same mix of categories
keywords: [constraint between two collections of variables, permutation, sort based reformulation,
  partition]
see_also: {used_by_partition: implies, soft_same_partition_var: soft variant, same: specialisation,
  k_same_partition: system of constraints}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: partition_of(x[i], partitions) = partition_of(y[j], partitions)
  properties: [nsource = n, nsink = n]
  components: nsource = nsink
  note: Values in no set count as one more class. The published model leaves them unmatched.
