format: 1
purpose: >-
  Each row of `x` is lexicographically greater than or equal to the next row. Two rows are compared
  at the first position where they differ.
origin: 'A relative of `lex_chain_lesseq`, from the catalogue.'
synonyms: [lex_chain]
categories: [Conj]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
root:
  determine:
    transposed: {for: 'p in 1..m, i in 1..n', value: 'x[i, p]'}
  post: std_lex_chain_greatereq(transposed)
  when: m > 0 /\ n > 1
formulations:
  neighbours:
    category: Conj
    doc: Compares each row with the next.
    test: forall(i in 1..n - 1)(gc_lex_greatereq(row(x, i), row(x, i + 1)))
size: O(n)
examples:
  holds: '[[4, 0, 0], [1, 8, 0], [1, 8, 0], [1, 7, 2]]'
  fails: '[[1, 2], [1, 3]]'
all_solutions:
  instance: '[[2, 1..2], [1..2, 1..2], [1, 1..2]]'
  solutions:
    - '[[2, 1], [1, 1], [1, 1]]'
    - '[[2, 1], [1, 2], [1, 1]]'
    - '[[2, 1], [1, 2], [1, 2]]'
    - '[[2, 1], [2, 1], [1, 1]]'
    - '[[2, 1], [2, 1], [1, 2]]'
    - '[[2, 2], [1, 1], [1, 1]]'
    - '[[2, 2], [1, 2], [1, 1]]'
    - '[[2, 2], [1, 2], [1, 2]]'
    - '[[2, 2], [2, 1], [1, 1]]'
    - '[[2, 2], [2, 1], [1, 2]]'
    - '[[2, 2], [2, 2], [1, 1]]'
    - '[[2, 2], [2, 2], [1, 2]]'
typical: [n > 1, m > 1]
symmetries: [{translate: x}]
properties: [{contractible: x}]
usage: Breaking the symmetry among the interchangeable rows of a matrix.
notes: The vectors are rows here, whereas MiniZinc's own `lex_chain_greatereq` orders columns.
phrases:
  - rows in descending dictionary order
known_as: {XCSP3: lex}
keywords: [system of constraints, decomposition, order constraint, vector, symmetry,
  matrix symmetry, lexicographic order, arc-consistency, heuristics and lexicographical ordering]
see_also: {lex_chain_greater: implied by, lex_greatereq: part of system of constraints,
  lex_between: related, lex_greater: related, lex_less: related, lex_lesseq: related}
graph_model:
  inputs: x
  generator: PATH
  arc: gc_lex_greatereq(row(x, i), row(x, j))
  properties: narc = max(n - 1, 0)
  note: The published model compares the rows the wrong way round.
