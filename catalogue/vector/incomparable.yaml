format: 1
purpose: When `x` and `y` are each sorted, `x` is less at some position and `y` is less at another.
origin: The catalogue.
synonyms: [incomparables]
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the first vector}
  y: {type: 'array[int] of var int', doc: the second vector}
let: {n: length(x)}
requires: length(y) = n
formulations:
  sort:
    category: Sort
    doc: Sorts both vectors, and looks for a difference in each direction.
    determine:
      sorted_x: sort(x)
      sorted_y: sort(y)
    test: >-
      exists(i in 1..n)(sorted_x[i] < sorted_y[i]) /\ exists(i in 1..n)(sorted_x[i] > sorted_y[i])
size: O(n log^2 n)
examples:
  holds: '[9, 1, 4], [3, 5, 6]'
  fails: '[5, 1], [2, 6]'
all_solutions:
  instance: '[1..4, 1..4], [2, 2..3]'
  solutions:
    - '[1, 3], [2, 2]'
    - '[1, 4], [2, 2]'
    - '[1, 4], [2, 3]'
    - '[3, 1], [2, 2]'
    - '[4, 1], [2, 2]'
    - '[4, 1], [2, 3]'
typical: n > 1
symmetries: [{swap: [x, y]}, {permute: x}, {permute: y}, {translate: [x, y]}]
usage: Saying that neither of two boxes fits inside the other, however its sides are exchanged.
phrases:
  - neither vector dominates the other once sorted
  - neither box fits in the other
keywords: [predefined constraint, vector]
see_also: {lex_different: implies, all_incomparable: system of constraints}
