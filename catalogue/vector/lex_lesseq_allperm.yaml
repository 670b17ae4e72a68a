format: 1
purpose: >-
  The vector `x` is lexicographically less than or equal to every rearrangement of the vector `y`.
origin: 'Flener, Frisch, Hnich, Kiziltan, Miguel, Pearson and Walsh (2002).'
synonyms: [leximin]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the first vector}
  y: {type: 'array[int] of var int', doc: the vector that may be rearranged}
let: {n: length(x)}
formulations:
  least:
    category: GenPat
    doc: The least rearrangement of `y` is the sorted one.
    determine:
      sorted_y: sort(y)
    test: gc_lex_lesseq(x, sorted_y)
size: O(n log^2 n)
examples:
  holds: '[2, 3, 9], [5, 2, 4]'
  fails: '[2, 5, 0], [5, 2, 4]'
all_solutions:
  instance: '[1..2, 2..3], [1..3, 2]'
  solutions:
    - '[1, 2], [1, 2]'
    - '[1, 2], [2, 2]'
    - '[1, 2], [3, 2]'
    - '[1, 3], [2, 2]'
    - '[1, 3], [3, 2]'
    - '[2, 2], [2, 2]'
    - '[2, 2], [3, 2]'
    - '[2, 3], [3, 2]'
typical: n > 1
symmetries: [{permute: y}, {decrease: x}, {increase: y}, {translate: [x, y]}]
properties: [{suffix_contractible: [x, y], when: length(x) = length(y)}]
usage: Breaking the symmetry of a matrix whose rows and columns can both be reordered.
notes: The catalogue says that values may be renamed, which is true only if their order is kept.
phrases:
  - no greater than any permutation of another vector
keywords: [predefined constraint, order constraint, vector, symmetry, matrix symmetry,
  lexicographic order]
see_also: {allperm: system of constraints, lex_lesseq: implies}
