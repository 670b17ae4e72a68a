format: 1
purpose: >-
  Each remainder modulo `m` occurs at least as often among the variables of `x` as among those of
  `y`.
origin: 'A relative of `used_by`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the values on offer}
  y: {type: 'array[int] of var int', doc: the values that are used}
  m: {type: int, doc: the modulus}
requires: m > 0
formulations:
  remainders:
    category: Sort
    doc: Once sorted, the remainders of `y` are a subsequence of those of `x`.
    determine:
      remainders_x: '[v mod m | v in x]'
      remainders_y: '[v mod m | v in y]'
    test: gc_used_by(remainders_x, remainders_y)
size: O(n^2)
examples:
  holds: '[3, 1, 9, 5], [9, 8, 9], 3'
  fails: '[3, 1, 5], [9, 3], 3'
all_solutions:
  instance: '[1..2, 2, 2], [1..3, 1..3], 2'
  solutions:
    - '[1, 2, 2], [1, 2], 2'
    - '[1, 2, 2], [2, 1], 2'
    - '[1, 2, 2], [2, 2], 2'
    - '[1, 2, 2], [2, 3], 2'
    - '[1, 2, 2], [3, 2], 2'
    - '[2, 2, 2], [2, 2], 2'
typical: [length(y) > 1, m > 1]
symmetries: [{permute: x}, {permute: y}, {replace: [x, y], keeping: item mod m}]
properties: [{contractible: y}, {extensible: x}]
usage: Giving each lesson in `y` a weekly slot of its own from `x` on the same weekday.
notes: Division rounds down, so the remainder of -1 modulo 3 is 2.
phrases:
  - supply covers demand for each remainder
keywords: [constraint between two collections of variables, inclusion, modulo,
  sort based reformulation]
see_also: {same_modulo: implied by, soft_used_by_modulo_var: soft variant, used_by: specialisation,
  k_used_by_modulo: system of constraints}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] mod m = y[j] mod m
  properties: nsink = length(y)
  components: nsource >= nsink
