format: 1
purpose: >-
  The variables of `x` are all different, and `x[i]` equals `y[i]` at exactly `nsame` positions.
origin: 'A relative of `alldifferent`, from the catalogue.'
synonyms: [alldiff_same_value, alldistinct_same_value]
categories: [Sort]
arguments:
  nsame: {type: var int, doc: at how many positions the arrays agree}
  x: {type: 'array[int] of var int', doc: the variables that must differ, optional: true}
  y: {type: 'array[int] of var int', doc: what they are compared with, optional: true}
let: {n: length(x)}
requires: length(y) = n
restrictions: nsame in 0..n
function: nsame
formulations:
  agreements:
    category: Sort
    doc: Once sorted, `x` increases strictly; the agreements are counted.
    test: gc_alldifferent(x) /\ nsame = sum(i in 1..n)(x[i] = y[i])
size: O(n^2)
examples:
  holds: '2, [4, 1, 6, 3], [4, 4, 6, 1]'
  fails: '2, [4, 4], [4, 4]'
all_solutions:
  instance: '1..2, [1..3, 1..3], [1..2, 2]'
  solutions:
    - '1, [1, 2], [2, 2]'
    - '1, [1, 3], [1, 2]'
    - '1, [2, 1], [2, 2]'
    - '1, [2, 3], [2, 2]'
    - '1, [3, 2], [1, 2]'
    - '1, [3, 2], [2, 2]'
    - '2, [1, 2], [1, 2]'
typical: [n > 2, nsame < n]
symmetries: [{permute: [x, y]}, {rename_values: [x, y]}]
properties: [{determined: nsame}]
usage: Repairing an assignment while counting how much of the old one is kept.
phrases:
  - distinct values with a number of positions that match another list
  - bulls in mastermind
  - stay close to an earlier assignment
keywords: [proximity constraint, sort based reformulation, automaton,
  automaton with array of counters, functional dependency]
see_also: {alldifferent: root concept}
graph_model:
  - inputs: x
    generator: CLIQUE
    arc: x[i] = x[j]
    properties: max_nscc <= 1
    class: one_succ
  - inputs: [x, y]
    generator: PRODUCT(=)
    arc: x[i] = y[j]
    properties: narc = nsame
    note: The catalogue joins these two graphs into one.
