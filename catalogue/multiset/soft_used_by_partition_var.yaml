format: 1
purpose: >-
  It takes `c` changes to variables of `x` and `y`, and no fewer, before each set of `partitions`
  holds at least as many variables of `x` as of `y`.
origin: 'A relative of `used_by_partition`, from the catalogue.'
synonyms: [soft_used_by_partition]
categories: [PFD]
arguments:
  c: {type: var int, doc: the least number of variables to change}
  x: {type: 'array[int] of var int', doc: the values on offer}
  y: {type: 'array[int] of var int', doc: the values that are used}
  partitions: {type: 'array[int] of set of int', doc: disjoint sets of values}
requires: [length(y) <= length(x), card(array_union(partitions)) = sum(p in partitions)(card(p))]
restrictions: c in 0..length(y)
function: c
formulations:
  shortfall:
    category: PFD
    doc: Adds up, over the partitions, how many more variables of `y` than of `x` each holds.
    test: c = sum(p in partitions)(max(0, sum(v in y)(v in p) - sum(v in x)(v in p)))
size: O(n^2)
examples:
  holds: '1, [1, 4, 3, 2], [5, 4, 2], [{1, 4}, {2, 5}, {3}]'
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
  - {permute: x}
  - {permute: y}
  - {replace: [x, y], keeping: 'partition_of(item, partitions)'}
properties: [{determined: c}]
usage: Counting the bookings for which no car of their class is left.
notes: >-
  Values that lie in no partition are ignored. The partitions must not overlap, which the catalogue
  leaves unsaid.
phrases:
  - shortfall of supply in each category
keywords: [soft constraint, constraint between two collections of variables, relaxation,
  variable-based violation measure, partition]
see_also: {used_by_partition: hard version, soft_same_partition_var: implied by}
graph_model:
  determine:
    needed: sum(v in y)(v in array_union(partitions))
  inputs: [x, y]
  generator: PRODUCT
  arc: gc_in_same_partition(x[i], y[j], partitions)
  properties: nsink_nsource = needed - c
  note: The published model also wants a match for a value of `y` that is in no set.
