format: 1
purpose: >-
  The marks `x` are not negative and increase strictly, and no two pairs of marks are the same
  distance apart.
origin: Golomb (1972).
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the marks of the ruler, optional: true}
let: {n: length(x)}
restrictions: ['forall(i in 1..n)(x[i] >= 0)', 'forall(i in 1..n - 1)(x[i] < x[i + 1])']
formulations:
  distances:
    category: GenPat
    doc: Determines the distance between every two marks; the distances must all differ.
    determine:
      distances: '[x[j] - x[i] | i, j in 1..n where i < j]'
    test: gc_alldifferent(distances)
size: O(n^4)
examples:
  holds: '[0, 2, 7, 8, 11]'
  fails: '[0, 1, 3, 5]'
all_solutions:
  instance: '[0, 1..3, 3..5, 6..7]'
  solutions:
    - '[0, 1, 3, 7]'
    - '[0, 1, 4, 6]'
    - '[0, 1, 5, 7]'
    - '[0, 2, 3, 7]'
    - '[0, 2, 5, 6]'
typical: n > 2
symmetries: [{translate: x}]
properties: [{contractible: x}]
usage: Placing antennas, or choosing radio channels, so that no spacing occurs twice.
phrases:
  - Golomb ruler
  - all pairwise differences are distinct
  - Sidon set
keywords: [Golomb ruler, disequality, difference, all different, derived collection]
see_also: {strictly_increasing: implies, alldifferent: related}
graph_model:
  determine:
    lower: '[x[a] | a in 1..n, b in a + 1..n]'
    upper: '[x[b] | a in 1..n, b in a + 1..n]'
  inputs: lower, upper
  generator: CLIQUE
  arc: upper[i] - lower[i] = upper[j] - lower[j]
  properties: max_nscc <= 1
  class: one_succ
  note: Each vertex is a pair of marks.
