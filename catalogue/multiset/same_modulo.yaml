format: 1
purpose: Each remainder modulo `m` occurs as often among the variables of `x` as among those of `y`.
origin: 'A relative of `same`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
  m: {type: int, doc: the modulus}
let: {n: length(x)}
requires: [length(y) = n, m > 0]
formulations:
  remainders:
    category: Sort
    doc: The remainders of both arrays are equal once sorted.
    determine:
      remainders_x: '[v mod m | v in x]'
      remainders_y: '[v mod m | v in y]'
    test: gc_same(remainders_x, remainders_y)
size: O(n^2)
examples:
  holds: '[3, 1, 9, 5], [7, 9, 8, 9], 3'
  fails: '[3, 1], [9, 3], 3'
all_solutions:
  instance: '[1..3, 2], [2..3, 1..3], 2'
  solutions:
    - '[1, 2], [2, 1], 2'
    - '[1, 2], [2, 3], 2'
    - '[1, 2], [3, 2], 2'
    - '[2, 2], [2, 2], 2'
    - '[3, 2], [2, 1], 2'
    - '[3, 2], [2, 3], 2'
    - '[3, 2], [3, 2], 2'
typical: [n > 1, m > 1]
symmetries: [{swap: [x, y]}, {permute: x}, {permute: y}, {replace: [x, y], keeping: item mod m}]
usage: Moving appointments to other dates, while each weekday keeps its number of them.
notes: Division rounds down, so the remainder of -1 modulo 3 is 2.
phrases:
  - two lists have the same remainders, in any order
keywords: [constraint between two collections of variables, permutation, sort based reformulation,
  modulo]
see_also: {used_by_modulo: implies, soft_same_modulo_var: soft variant, same: specialisation,
  k_same_modulo: system of constraints}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] mod m = y[j] mod m
  properties: [nsource = n, nsink = n]
  components: nsource = nsink
