format: 1
purpose: Each row of `x` holds either only zeros or no zero, and at least one row holds only zeros.
origin: Tournament scheduling.
synonyms: [zeros_or_not_zeros_vectors, not_zero_or_zero_vectors, not_zeros_or_zeros_vectors]
categories: [Logic]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
formulations:
  rows:
    category: Logic
    doc: Each variable is 0 exactly when the first of its row is, and some first variable is 0.
    test: >-
      forall(i in 1..n, p in 2..m)(x[i, p] = 0 <-> x[i, 1] = 0) /\ exists(i in 1..n where m >
      0)(x[i, 1] = 0)
size: O(n)
examples:
  holds: '[[3, 1], [0, 0], [-2, 7]]'
  fails: ['[[3, 0], [0, 0]]', '[[3, 1], [2, 7]]']
all_solutions:
  instance: '[[0..1, 0..2], [0..1, 0..1]]'
  solutions:
    - '[[0, 0], [0, 0]]'
    - '[[0, 0], [1, 1]]'
    - '[[1, 1], [0, 0]]'
    - '[[1, 2], [0, 0]]'
typical: [n > 1, m > 1]
symmetries: [{permute: x}, {permute_columns: x}, {replace: x, keeping: item = 0}]
usage: Records that are either unused or filled in completely, of which one must stay spare.
notes: The catalogue calls this contractible, but removing the only row of zeros breaks it.
phrases:
  - each row is all zero or has no zero
  - rows wholly used or wholly empty
keywords: [predefined constraint, arithmetic constraint, vector]
see_also: {lex_alldifferent_except_0: related}
