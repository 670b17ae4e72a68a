format: 1
purpose: >-
  The array `x` is cut into groups of the given `sizes`. Each value occurs in every group at least
  as often as in the next.
origin: 'A relative of `used_by`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: 'the variables of all groups, one group after another'}
  sizes: {type: 'array[int] of int', doc: how many variables each group has}
let: {groups: length(sizes)}
requires: [sum(sizes) = length(x), forall(size in sizes)(size >= 0)]
formulations:
  neighbours:
    category: Sort
    doc: Once sorted, the values of each group are a subsequence of those of the group before.
    test: >-
      forall(k in 1..groups - 1)(gc_used_by(group_items(x, sizes, k), group_items(x, sizes, k + 1)))
size: O(n^2)
examples:
  holds: '[2, 5, 2, 7, 7, 2, 2, 2, 7], [4, 3, 2]'
  fails: '[2, 5, 2, 5], [2, 1, 1]'
all_solutions:
  instance: '[1..2, 2, 1..3, 2, 1..3], [2, 2, 1]'
  solutions:
    - '[1, 2, 1, 2, 1], [2, 2, 1]'
    - '[1, 2, 1, 2, 2], [2, 2, 1]'
    - '[2, 2, 2, 2, 2], [2, 2, 1]'
typical: min(sizes) > 1
symmetries: [{rename_values: x}]
usage: Successive rounds of a selection, in which each round draws only on what the one before kept.
phrases:
  - chain of multiset inclusions
  - each group is drawn from the one before
keywords: [system of constraints, decomposition, multiset, inclusion, sort based reformulation]
see_also: {k_same: implied by, used_by: part of system of constraints, k_used_by_interval: related,
  k_used_by_modulo: related, k_used_by_partition: related}
graph_model:
  inputs: sizes
  generator: PATH
  arc: gc_used_by(group_items(x, sizes, i), group_items(x, sizes, j))
  properties: narc = max(groups - 1, 0)
  note: >-
    Each vertex is a group. The published model asks for one arc less than there are groups, which
    fails if there are none.
