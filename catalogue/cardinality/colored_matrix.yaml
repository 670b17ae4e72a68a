format: 1
purpose: >-
  Each cell of `matrix` has a colour, numbered from 0. Row `i` of `cproj` says how often each colour
  occurs in row `i` of `matrix`, and row `j` of `lproj` how often it occurs in column `j`.
origin: KOALOG.
synonyms: [coloured_matrix, cardinality_matrix, card_matrix]
categories: [PFD]
arguments:
  matrix: {type: 'array[int,int] of var int', doc: the colour of each cell}
  cproj:
    type: 'array[int,int] of var int'
    doc: 'for each row of the matrix, the count of each colour, starting with colour 0'
  lproj:
    type: 'array[int,int] of var int'
    doc: 'for each column of the matrix, the count of each colour, starting with colour 0'
let: {n: rows(matrix), m: columns(matrix), colours: columns(cproj)}
requires: [n > 0, m > 0, rows(cproj) = n, rows(lproj) = m, colours > 0, columns(lproj) = colours]
restrictions: forall(i in 1..n, j in 1..m)(matrix[i, j] in 0..colours - 1)
formulations:
  lines:
    category: PFD
    doc: Counts the colours of each row and of each column.
    determine:
      palette: '[k | k in 0..colours - 1]'
    test: >-
      forall(i in 1..n)(gc_global_cardinality(row(matrix, i), palette, row(cproj, i)))
      /\ forall(j in 1..m)(gc_global_cardinality(column(matrix, j), palette, row(lproj, j)))
size: O(n)
examples:
  holds: '[[0, 1, 1], [1, 0, 1]], [[1, 2], [1, 2]], [[1, 1], [1, 1], [0, 2]]'
  fails: '[[0, 1], [0, 1]], [[1, 1], [1, 1]], [[1, 1], [1, 1]]'
all_solutions:
  instance: '[[0..1, 0..1], [0..1, 0..1]], [[1, 1], [1, 1]], [[1, 1], [1, 1..2]]'
  solutions:
    - '[[0, 1], [1, 0]], [[1, 1], [1, 1]], [[1, 1], [1, 1]]'
    - '[[1, 0], [0, 1]], [[1, 1], [1, 1]], [[1, 1], [1, 1]]'
typical: [n > 1, m > 1, colours > 1, min(matrix) < max(matrix)]
properties: [{determined: [cproj, lproj]}]
usage: Discrete tomography, and rosters with a demand for each day and a quota for each person.
notes: >-
  The catalogue calls the first index of the matrix its column, hence the names `cproj` and `lproj`.
phrases:
  - counts of each value in every row and column
  - discrete tomography
  - roster with demands by day and by person
keywords: [system of constraints, predefined constraint, timetabling constraint,
  functional dependency, pure functional dependency, matrix, matrix model]
see_also: {global_cardinality: part of system of constraints, same: related to a common problem,
  k_alldifferent: related}
