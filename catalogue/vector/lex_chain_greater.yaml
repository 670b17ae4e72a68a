format: 1
purpose: >-
  Each row of `x` is lexicographically greater than the next row. Two rows are compared at the first
  position where they differ.
origin: 'A relative of `lex_chain_less`, from the catalogue.'
synonyms: [lex_chain]
categories: [Conj]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
root:
  determine:
    transposed: {for: 'p in 1..m, i in 1..n', value: 'x[i, p]'}
  post: std_lex_chain_greater(transposed)
  when: m > 0 /\ n > 1
formulations:
  neighbours:
    category: Conj
    doc: Compares each row with the next.
    test: forall(i in 1..n - 1)(gc_lex_greater(row(x, i), row(x, i + 1)))
size: O(n)
examples:
  holds: '[[4, 0, 0], [1, 8, 0], [1, 7, 2]]'
  fails: '[[1, 2], [1, 2]]'
all_solutions:
  instance: '[[2, 1..2], [1..2, 1..2], [1, 1..2]]'
  solutions:
    - '[[2, 1], [1, 2], [1, 1]]'
    - '[[2, 2], [1, 2], [1, 1]]'
    - '[[2, 2], [2, 1], [1, 1]]'
    - '[[2, 2], [2, 1], [1, 2]]'
typical: [n > 1, m > 1]
symmetries: [{translate: x}]
properties: [{contractible: x}]
usage: Breaking the symmetry among the interchangeable rows of a matrix.
notes: The vectors are rows here, whereas MiniZinc's own `lex_chain_greater` orders columns.
phrases:
  - rows in strictly descending dictionary order
known_as: {XCSP3: lex}
keywords: [decomposition, order constraint, system of constraints, vector, floor planning problem,
  symmetry, matrix symmetry, lexicographic order, arc-consistency,
  degree of diversity of a set of solutions, heuristics and lexicographical ordering]
see_also: {lex_alldifferent: implies, lex_chain_greatereq: implies,
  lex_greater: part of system of constraints, lex_between: related, lex_greatereq: related,
  lex_less: related, lex_lesseq: related}
graph_model:
  inputs: x
  generator: PATH
  arc: gc_lex_greater(row(x, i), row(x, j))
  properties: narc = max(n - 1, 0)
  note: >-
    The published model asks for one arc less than there are rows, which fails if there are none.
