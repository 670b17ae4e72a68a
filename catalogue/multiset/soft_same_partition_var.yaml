format: 1
purpose: >-
  It takes `c` changes to variables of `x` and `y`, and no fewer, before each set of `partitions`
  holds as many variables of `x` as of `y`.
origin: 'A relative of `same_partition`, from the catalogue.'
synonyms: [soft_same_partition]
categories: [PFD]
arguments:
  c: {type: var int, doc: the least number of variables to change}
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
  partitions: {type: 'array[int] of set of int', doc: disjoint sets of values}
requires: [length(y) = length(x), card(array_union(partitions)) = sum(p in partitions)(card(p))]
restrictions: c in 0..length(x)
function: c
root: >-
  gc_soft_same_var(
  c, [partition_of(v, partitions) | v in x], [partition_of(v, partitions) | v in y])
formulations:
  unmatched:
    category: PFD
    doc: >-
      Pairs variables of `x` and `y` that have the same partition, and counts those of `y` that are
      left over. Lying in no partition counts as one more partition.
    determine:
      parts_x: '[partition_of(v, partitions) | v in x]'
      parts_y: '[partition_of(v, partitions) | v in y]'
    test: c = unmatched_count(parts_x, parts_y)
size: O(n^2)
examples:
  holds: '2, [1, 4, 1, 2], [5, 3, 4, 2], [{1, 4}, {2, 5}, {3}]'
  fails: '2, [1, 2], [4, 3], [{1, 4}, {2, 5}, {3}]'
all_solutions:
  instance: '1..2, [1..2, 2], [1..3, 3], [{1, 3}, {2}]'
  solutions:
    - '1, [1, 2], [1, 3], [{1, 3}, {2}]'
    - '1, [1, 2], [3, 3], [{1, 3}, {2}]'
    - '1, [2, 2], [2, 3], [{1, 3}, {2}]'
    - '2, [2, 2], [1, 3], [{1, 3}, {2}]'
    - '2, [2, 2], [3, 3], [{1, 3}, {2}]'
typical: [c > 0, length(y) > 1]
symmetries:
  - {swap: [x, y]}
  - {permute: x}
  - {permute: y}
  - {replace: [x, y], keeping: 'partition_of(item, partitions)'}
properties: [{determined: c}]
usage: Counting the people to replace so that two crews have the same mix of trades.
notes: >-
  Values that lie in no partition are ignored. The partitions must not overlap, which the catalogue
  leaves unsaid.
phrases:
  - changes needed to match the categories of two lists
keywords: [soft constraint, constraint between two collections of variables, relaxation,
  variable-based violation measure, partition]
see_also: {same_partition: hard version, soft_used_by_partition_var: implies}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: partition_of(x[i], partitions) = partition_of(y[j], partitions)
  properties: nsink_nsource = length(x) - c
  note: Values in no set count as one more class. The published model leaves them unmatched.
