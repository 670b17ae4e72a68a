format: 1
purpose: >-
  The array `x` is cut into groups of the given `sizes`. Each remainder modulo `m` occurs in every
  group at least as often as in the next.
origin: 'A relative of `used_by_modulo` and `k_used_by`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: 'the variables of all groups, one group after another'}
  sizes: {type: 'array[int] of int', doc: how many variables each group has}
  m: {type: int, doc: the modulus}
let: {groups: length(sizes)}
requires: [sum(sizes) = length(x), m > 0, forall(size in sizes)(size >= 0)]
formulations:
  neighbours:
    category: Sort
    doc: Once sorted, the remainders of each group are a subsequence of those of the group before.
    test: >-
      forall(k in 1..groups - 1)(gc_used_by_modulo(group_items(x, sizes, k), group_items(x, sizes, k
      + 1), m))
size: O(n^2)
examples:
  holds: '[3, 1, 9, 5, 8, 9, 3, 3, 5], [4, 3, 2], 3'
  fails: '[3, 1, 9, 7], [2, 1, 1], 3'
all_solutions:
  instance: '[1..2, 2, 1..3, 2, 1..3], [2, 2, 1], 2'
  solutions:
    - '[1, 2, 1, 2, 1], [2, 2, 1], 2'
    - '[1, 2, 1, 2, 2], [2, 2, 1], 2'
    - '[1, 2, 1, 2, 3], [2, 2, 1], 2'
    - '[1, 2, 3, 2, 1], [2, 2, 1], 2'
    - '[1, 2, 3, 2, 2], [2, 2, 1], 2'
    - '[1, 2, 3, 2, 3], [2, 2, 1], 2'
    - '[2, 2, 2, 2, 2], [2, 2, 1], 2'
typical: [min(sizes) > 1, m > 1]
symmetries: [{replace: x, keeping: item mod m}]
usage: >-
  A duty that is phased out, so that no month has more of it on any weekday than the month before.
notes: Division rounds down, so the remainder of -1 modulo 3 is 2.
phrases:
  - chain of inclusions by remainder
keywords: [system of constraints, decomposition, inclusion, modulo, sort based reformulation]
see_also: {k_same_modulo: implied by, used_by_modulo: part of system of constraints,
  k_used_by: related}
graph_model:
  inputs: sizes
  generator: PATH
  arc: gc_used_by_modulo(group_items(x, sizes, i), group_items(x, sizes, j), m)
  properties: narc = max(groups - 1, 0)
  note: >-
    Each vertex is a group. The published model asks for one arc less than there are groups, which
    fails if there are none.
