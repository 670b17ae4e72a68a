format: 1
purpose: >-
  Each row of `matrix` is lexicographically less than the next row, and the columns are ordered in
  the same way.
origin: 'Flener, Frisch, Hnich, Kiziltan, Miguel, Pearson and Walsh (2002).'
categories: [Conj]
arguments:
  matrix: {type: 'array[int,int] of var int', doc: the variables}
let: {n: rows(matrix), m: columns(matrix)}
root: {post: std_strict_lex2(matrix), when: n > 1 /\ m > 1}
formulations:
  neighbours:
    category: Conj
    doc: Compares each row and each column with the next.
    test: >-
      forall(i in 1..n - 1)(gc_lex_less(row(matrix, i), row(matrix, i + 1)))
      /\ forall(p in 1..m - 1 where n > 0)(gc_lex_less(column(matrix, p), column(matrix, p + 1)))
size: O(n)
examples:
  holds: '[[0, 0, 1], [0, 2, 1], [2, 3, 0]]'
  fails: '[[0, 1], [0, 1]]'
all_solutions:
  instance: '[[0..1, 0..1], [0..1, 0..1]]'
  solutions:
    - '[[0, 0], [0, 1]]'
    - '[[0, 1], [1, 0]]'
    - '[[0, 1], [1, 1]]'
typical: [n > 1, m > 1]
symmetries: [{translate: matrix}]
usage: Breaking much of the symmetry of a matrix whose rows and columns are both interchangeable.
phrases:
  - strict row and column symmetry breaking
  - strict double lex
known_as: {XCSP3: lex-matrix}
keywords: [predefined constraint, system of constraints, order constraint, matrix, matrix model,
  symmetry, matrix symmetry, lexicographic order]
see_also: {lex2: implies, lex_chain_less: implies, allperm: related, lex_lesseq: related}
