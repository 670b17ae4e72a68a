format: 1
purpose: >-
  The array `x` is cut into groups of the given `sizes`. Each set of `partitions` holds at least as
  many variables of every group as of the next.
origin: 'A relative of `used_by_partition` and `k_used_by`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: 'the variables of all groups, one group after another'}
  sizes: {type: 'array[int] of int', doc: how many variables each group has}
  partitions: {type: 'array[int] of set of int', doc: disjoint sets of values}
let: {groups: length(sizes)}
requires:
  - sum(sizes) = length(x)
  - card(array_union(partitions)) = sum(p in partitions)(card(p))
  - forall(size in sizes)(size >= 0)
formulations:
  neighbours:
    category: Sort
    doc: Once sorted, the partitions of each group are a subsequence of those of the group before.
    test: >-
      forall(k in 1..groups - 1)(gc_used_by_partition(group_items(x, sizes, k), group_items(x,
      sizes, k + 1), partitions))
size: O(n^2)
examples:
  holds: '[1, 2, 4, 3, 3, 4, 1, 1, 3], [4, 3, 2], [{1, 4}, {2, 5}, {3}]'
  fails: '[1, 2, 4, 5], [2, 1, 1], [{1, 4}, {2, 5}, {3}]'
all_solutions:
  instance: '[1..2, 2, 1..3, 2, 1..3], [2, 2, 1], [{1, 3}, {2}]'
  solutions:
    - '[1, 2, 1, 2, 1], [2, 2, 1], [{1, 3}, {2}]'
    - '[1, 2, 1, 2, 2], [2, 2, 1], [{1, 3}, {2}]'
    - '[1, 2, 1, 2, 3], [2, 2, 1], [{1, 3}, {2}]'
    - '[1, 2, 3, 2, 1], [2, 2, 1], [{1, 3}, {2}]'
    - '[1, 2, 3, 2, 2], [2, 2, 1], [{1, 3}, {2}]'
    - '[1, 2, 3, 2, 3], [2, 2, 1], [{1, 3}, {2}]'
    - '[2, 2, 2, 2, 2], [2, 2, 1], [{1, 3}, {2}]'
typical: min(sizes) > 1
symmetries: [{replace: x, keeping: 'partition_of(item, partitions)'}]
usage: A crew that shrinks from phase to phase, and never gains people of any trade.
notes: >-
  Values that lie in no partition are ignored. The partitions must not overlap, which the catalogue
  leaves unsaid.
phrases:
  - chain of inclusions by category
keywords: [system of constraints, decomposition, partition, sort based reformulation]
see_also: {k_same_partition: implied by, used_by_partition: part of system of constraints,
  k_used_by: related}
graph_model:
  inputs: sizes
  generator: PATH
  arc: gc_used_by_partition(group_items(x, sizes, i), group_items(x, sizes, j), partitions)
  properties: narc = max(groups - 1, 0)
  note: >-
    Each vertex is a group. The published model asks for one arc less than there are groups, which
    fails if there are none.
