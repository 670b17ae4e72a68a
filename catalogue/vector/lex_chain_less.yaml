format: 1
purpose: >-
  Each row of `x` is lexicographically less than the next row. Two rows are compared at the first
  position where they differ.
origin: Beldiceanu and Carlsson (2002).
synonyms: [lex_chain]
categories: [Conj]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
root:
  determine:
    transposed: {for: 'p in 1..m, i in 1..n', value: 'x[i, p]'}
  post: std_lex_chain_less(transposed)
  when: m > 0 /\ n > 1
formulations:
  neighbours:
    category: Conj
    doc: Compares each row with the next.
    test: forall(i in 1..n - 1)(gc_lex_less(row(x, i), row(x, i + 1)))
size: O(n)
examples:
  holds: '[[1, 7, 2], [1, 8, 0], [4, 0, 0]]'
  fails: '[[1, 2], [1, 2]]'
all_solutions:
  instance: '[[1, 1..2], [1..2, 1..2], [2, 1..2]]'
  solutions:
    - '[[1, 1], [1, 2], [2, 1]]'
    - '[[1, 1], [1, 2], [2, 2]]'
    - '[[1, 1], [2, 1], [2, 2]]'
    - '[[1, 2], [2, 1], [2, 2]]'
typical: [n > 1, m > 1]
symmetries: [{translate: x}]
properties: [{contractible: x}]
usage: Breaking the symmetry among the interchangeable rows of a matrix.
notes: The vectors are rows here, whereas MiniZinc's own `lex_chain_less` orders columns.
phrases:
  - rows in strictly ascending dictionary order
  - distinct sorted rows
known_as: {CPMpy: LexChainLess, XCSP3: lex}
keywords: [decomposition, order constraint, system of constraints, vector, floor planning problem,
  symmetry, matrix symmetry, lexicographic order, arc-consistency,
  degree of diversity of a set of solutions, heuristics and lexicographical ordering]
see_also: {strict_lex2: implied by, lex_alldifferent: implies, lex_chain_lesseq: implies,
  lex_less: part of system of constraints, geost: related, lex_between: related,
  lex_greater: related, lex_greatereq: related}
graph_model:
  inputs: x
  generator: PATH
  arc: gc_lex_less(row(x, i), row(x, j))
  properties: narc = max(n - 1, 0)
  note: >-
    The published model asks for one arc less than there are rows, which fails if there are none.
