format: 1
purpose: >-
  The array `x` is cut into groups of the given `sizes`. Each interval holds at least as many
  variables of every group as of the next. The intervals have `size_interval` values each, and one
  of them starts at 0.
origin: 'A relative of `used_by_interval` and `k_used_by`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: 'the variables of all groups, one group after another'}
  sizes: {type: 'array[int] of int', doc: how many variables each group has}
  size_interval: {type: int, doc: how many values each interval has}
let: {groups: length(sizes)}
requires: [sum(sizes) = length(x), size_interval > 0, forall(size in sizes)(size >= 0)]
formulations:
  neighbours:
    category: Sort
    doc: Once sorted, the intervals of each group are a subsequence of those of the group before.
    test: >-
      forall(k in 1..groups - 1)(gc_used_by_interval(group_items(x, sizes, k), group_items(x, sizes,
      k + 1), size_interval))
size: O(n^2)
examples:
  holds: '[0, 4, 2, 7, 6, 2, 0, 0, 7], [4, 3, 2], 3'
  fails: '[0, 4, 2, 5], [2, 1, 1], 3'
all_solutions:
  instance: '[1..2, 2, 1..3, 2, 1..3], [2, 2, 1], 2'
  solutions:
    - '[1, 2, 1, 2, 1], [2, 2, 1], 2'
    - '[1, 2, 1, 2, 2], [2, 2, 1], 2'
    - '[1, 2, 1, 2, 3], [2, 2, 1], 2'
    - '[2, 2, 2, 2, 2], [2, 2, 1], 2'
    - '[2, 2, 2, 2, 3], [2, 2, 1], 2'
    - '[2, 2, 3, 2, 2], [2, 2, 1], 2'
    - '[2, 2, 3, 2, 3], [2, 2, 1], 2'
typical: [min(sizes) > 1, size_interval > 1]
symmetries: [{replace: x, keeping: item div size_interval}]
usage: Stages of a process, none of which handles more batches in any day than the stage before.
notes: Division rounds down, so -1 lies in the interval that ends just before 0.
phrases:
  - chain of inclusions by bucket
keywords: [system of constraints, decomposition, inclusion, interval, sort based reformulation]
see_also: {k_same_interval: implied by, used_by_interval: part of system of constraints,
  k_used_by: related}
graph_model:
  inputs: sizes
  generator: PATH
  arc: gc_used_by_interval(group_items(x, sizes, i), group_items(x, sizes, j), size_interval)
  properties: narc = max(groups - 1, 0)
  note: >-
    Each vertex is a group. The published model asks for one arc less than there are groups, which
    fails if there are none.
