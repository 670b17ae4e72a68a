format: 1
purpose: The vectors `x` and `y` differ in exactly `k` positions.
origin: 'A relative of `differ_from_at_least_k_pos`, from the catalogue.'
categories: [Logic]
arguments:
  k: {type: int, doc: the number of differences, variable: true}
  x: {type: 'array[int] of var int', doc: the first vector}
  y: {type: 'array[int] of var int', doc: the second vector}
let: {n: length(x)}
requires: length(y) = n
formulations:
  sum:
    category: Logic
    doc: Adds up the positions that differ.
    test: sum(i in 1..n)(x[i] != y[i]) = k
size: O(n)
examples:
  holds: '2, [4, 0, 7, 1], [4, 3, 7, 5]'
  fails: '1, [4, 0, 7], [5, 3, 7]'
all_solutions:
  instance: '2, [0..1, 0..1, 3], [1, 0..1, 3..4]'
  solutions:
    - '2, [0, 0, 3], [1, 0, 4]'
    - '2, [0, 0, 3], [1, 1, 3]'
    - '2, [0, 1, 3], [1, 0, 3]'
    - '2, [0, 1, 3], [1, 1, 4]'
    - '2, [1, 0, 3], [1, 1, 4]'
    - '2, [1, 1, 3], [1, 0, 4]'
typical: [n > 1, k > 0, k < n]
symmetries:
  - swap: [x, y]
  - permute: [x, y]
properties: [{determined: k}]
usage: A move of a given size, such as the single change between neighbours in a Gray code.
phrases:
  - Hamming distance
  - number of mismatches
  - count the positions where two arrays differ
keywords: [value constraint, vector, functional dependency, pure functional dependency]
see_also: {differ_from_at_least_k_pos: implies, differ_from_at_most_k_pos: implies,
  all_differ_from_exactly_k_pos: system of constraints}
graph_model:
  inputs: [x, y]
  generator: PRODUCT(=)
  arc: x[i] != y[j]
  properties: narc = k
