format: 1
purpose: No two rows of `x` are equal, unless they hold only zeros.
origin: H. Simonis.
synonyms: [lex_alldiff_except_0, lex_alldistinct_except_0, alldiff_on_tuples_except_0,
  alldifferent_on_tuples_except_0, alldistinct_on_tuples_except_0]
categories: [Logic]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
formulations:
  pairs:
    category: Logic
    doc: A row with a value other than 0 differs somewhere from each later row.
    test: >-
      forall(i, j in 1..n where i < j)(forall(p in 1..m)(x[i, p] = 0) \/ exists(p in 1..m)(x[i,
      p] != x[j, p]))
size: O(n^2)
examples:
  holds: '[[0, 0], [0, 4], [0, 0], [4, 1]]'
  fails: '[[0, 4], [0, 0], [0, 4]]'
all_solutions:
  instance: '[[0, 0..1], [0..1, 1], [0, 0..1]]'
  solutions:
    - '[[0, 0], [0, 1], [0, 0]]'
    - '[[0, 0], [1, 1], [0, 0]]'
    - '[[0, 0], [1, 1], [0, 1]]'
    - '[[0, 1], [1, 1], [0, 0]]'
typical: [n > 1, m > 1]
symmetries: [{permute: x}, {permute_columns: x}, {negate: x}]
properties: [{contractible: x}]
usage: Distinct vectors of which some may be left unused.
phrases:
  - distinct rows, ignoring empty ones
keywords: [vector, difference between pairs of variables, joker value]
see_also: {lex_alldifferent: implied by}
