format: 1
purpose: >-
  The array `x` is cut into groups of the given `sizes`, and within each group all values differ.
origin: 'Elbassioni, Katriel, Kutz and Mahajan (2005).'
synonyms: [k_alldiff, k_alldistinct, some_different]
categories: [Conj]
arguments:
  x: {type: 'array[int] of var int', doc: 'the variables of all groups, one group after another'}
  sizes: {type: 'array[int] of int', doc: how many variables each group has}
let: {groups: length(sizes)}
requires: [sum(sizes) = length(x), forall(size in sizes)(size >= 0)]
formulations:
  each_group:
    category: Conj
    doc: The variables of each group are all different.
    test: forall(k in 1..groups)(gc_alldifferent(group_items(x, sizes, k)))
size: O(n^2)
examples:
  holds: '[4, 1, 6, 1, 4], [3, 2]'
  fails: '[4, 1, 6, 6], [2, 2]'
all_solutions:
  instance: '[1..2, 1..3, 1..2, 2..3], [2, 2]'
  solutions:
    - '[1, 2, 1, 2], [2, 2]'
    - '[1, 2, 1, 3], [2, 2]'
    - '[1, 2, 2, 3], [2, 2]'
    - '[1, 3, 1, 2], [2, 2]'
    - '[1, 3, 1, 3], [2, 2]'
    - '[1, 3, 2, 3], [2, 2]'
    - '[2, 1, 1, 2], [2, 2]'
    - '[2, 1, 1, 3], [2, 2]'
    - '[2, 1, 2, 3], [2, 2]'
    - '[2, 3, 1, 2], [2, 2]'
    - '[2, 3, 1, 3], [2, 2]'
    - '[2, 3, 2, 3], [2, 2]'
typical: [groups > 1, min(sizes) > 1]
symmetries: [{rename_values: x}]
usage: The rows, columns and blocks of a Sudoku; a variable may stand in several groups.
phrases:
  - several all different constraints at once
  - distinct within each group
  - rows, columns and blocks of a sudoku
  - cliques of a graph colouring
keywords: [system of constraints, overlapping alldifferent, value constraint, decomposition,
  bound-consistency, set packing, permutation, all different, disequality, duplicated variables,
  graph colouring, Latin square, Sudoku, air traffic management, assignment]
see_also: {diffn: generalisation, geost: generalisation,
  alldifferent: part of system of constraints, colored_matrix: related, nvalue: related,
  same_and_global_cardinality: related}
graph_model:
  determine:
    owner: '[g | g in 1..groups, place in 1..sizes[g]]'
  for: k in 1..groups
  inputs: x
  generator: CLIQUE
  arc: owner[i] = k /\ owner[j] = k /\ x[i] = x[j]
  properties: max_nscc <= 1
  class: one_succ
