format: 1
purpose: The array `x` is cut into groups of the given `sizes`, and no value occurs in two groups.
origin: 'A relative of `disjoint`, from the catalogue.'
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: 'the variables of all groups, one group after another'}
  sizes: {type: 'array[int] of int', doc: how many variables each group has}
let: {groups: length(sizes)}
requires: [sum(sizes) = length(x), forall(size in sizes)(size >= 0)]
formulations:
  count:
    category: GenPat
    doc: The numbers of distinct values in the groups add up to the number in all of `x`.
    determine:
      apart:
        for: k in 1..groups
        value: distinct_count(group_items(x, sizes, k))
      together: distinct_count(x)
    test: together = sum(apart)
  pairs:
    category: Logic
    doc: Every two variables of different groups differ.
    default: true
    determine:
      group: '[k | k in 1..groups, i in 1..sizes[k]]'
    test: forall(i, j in 1..length(x) where group[i] < group[j])(x[i] != x[j])
size: O(n^2)
examples:
  holds: '[4, 1, 4, 2, 6, 3, 3], [3, 2, 2]'
  fails: '[4, 1, 2, 6, 4], [2, 2, 1]'
all_solutions:
  instance: '[1..2, 1..2, 2..3, 1..4], [2, 1, 1]'
  solutions:
    - '[1, 1, 2, 3], [2, 1, 1]'
    - '[1, 1, 2, 4], [2, 1, 1]'
    - '[1, 1, 3, 2], [2, 1, 1]'
    - '[1, 1, 3, 4], [2, 1, 1]'
    - '[1, 2, 3, 4], [2, 1, 1]'
    - '[2, 1, 3, 4], [2, 1, 1]'
    - '[2, 2, 3, 1], [2, 1, 1]'
    - '[2, 2, 3, 4], [2, 1, 1]'
typical: min(sizes) > 1
symmetries: [{rename_values: x}]
usage: Keeping several teams in separate rooms.
phrases:
  - several groups have no value in common
  - each value belongs to one group only
keywords: [system of constraints, decomposition, value constraint, empty intersection, disequality]
see_also: {disjoint: part of system of constraints}
graph_model:
  inputs: sizes
  generator: CLIQUE(<)
  arc: gc_disjoint(group_items(x, sizes, i), group_items(x, sizes, j))
  properties: narc = groups * (groups - 1) div 2
  note: Each vertex is a group.
