format: 1
purpose: Each set of `partitions` holds at least as many variables of `x` as of `y`.
origin: 'A relative of `used_by`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the values on offer}
  y: {type: 'array[int] of var int', doc: the values that are used}
  partitions: {type: 'array[int] of set of int', doc: disjoint sets of values}
requires: card(array_union(partitions)) = sum(p in partitions)(card(p))
formulations:
  sort:
    category: Sort
    doc: >-
      The partitions of `y` are used by those of `x`, with a spare item for each value that may lie
      in none.
    determine:
      parts_x: '[partition_of(v, partitions) | v in x]'
      parts_y: '[partition_of(v, partitions) | v in y]'
      spare: '[length(partitions) + 1 | j in index_set(y)]'
    test: gc_used_by(parts_x ++ spare, parts_y)
  counts:
    category: Logic
    doc: Counts the variables of both arrays in each partition.
    default: true
    test: forall(p in partitions)(sum(v in y)(v in p) <= sum(v in x)(v in p))
size: O(n^2)
examples:
  holds: '[1, 2, 4, 3], [4, 3, 4], [{1, 4}, {2, 5}, {3}]'
  fails: '[1, 2, 3], [4, 1], [{1, 4}, {2, 5}, {3}]'
all_solutions:
  instance: '[1..2, 2, 2], [1..3, 1..3], [{1, 3}, {2}]'
  solutions:
    - '[1, 2, 2], [1, 2], [{1, 3}, {2}]'
    - '[1, 2, 2], [2, 1], [{1, 3}, {2}]'
    - '[1, 2, 2], [2, 2], [{1, 3}, {2}]'
    - '[1, 2, 2], [2, 3], [{1, 3}, {2}]'
    - '[1, 2, 2], [3, 2], [{1, 3}, {2}]'
    - '[2, 2, 2], [2, 2], [{1, 3}, {2}]'
typical: length(y) > 1
symmetries:
  - {permute: x}
  - {permute: y}
  - {replace: [x, y], keeping: 'partition_of(item, partitions)'}
properties: [{contractible: y}, {extensible: x}]
usage: Giving each booking in `y` a car of its own from `x` in the same class.
notes: >-
  Values that lie in no partition are ignored. The partitions must not overlap, which the catalogue
  leaves unsaid.
phrases:
  - supply covers demand in each category
keywords: [constraint between two collections of variables, inclusion, partition,
  sort based reformulation]
see_also: {same_partition: implied by, soft_used_by_partition_var: soft variant,
  used_by: specialisation, k_used_by_partition: system of constraints, in_same_partition: related}
graph_model:
  determine:
    needed: sum(v in y)(v in array_union(partitions))
  inputs: [x, y]
  generator: PRODUCT
  arc: gc_in_same_partition(x[i], y[j], partitions)
  properties: nsink = needed
  components: nsource >= nsink
  note: The published model also wants a match for a value of `y` that is in no set.
