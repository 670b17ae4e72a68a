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
  sort:
    category: Sort
    doc: The remainders of both collections are equal once sorted.
    determine:
      sorted_x: sort([v mod m | v in x])
      sorted_y: sort([v mod m | v in y])
    test: forall(i in 1..n)(sorted_x[i] = sorted_y[i])
size: O(n log^2 n)
examples:
  holds: '[1, 5, 9, 4], [6, 7, 2, 10], 3'
  fails: '[1, 5], [4, 7], 3'
all_solutions:
  instance: '[1..3, 2], [4..5, 3..5], 3'
  solutions:
    - '[1, 2], [4, 5], 3'
    - '[1, 2], [5, 4], 3'
    - '[2, 2], [5, 5], 3'
    - '[3, 2], [5, 3], 3'
typical: [n > 1, m > 1]
symmetries:
  - swap: [x, y]
  - permute: x
  - permute: y
  - {replace: [x, y], keeping: item mod m}
notes: Division rounds down, so the remainder of -1 modulo 3 is 2.
keywords: [constraint between two collections of variables, permutation, sort based reformulation,
  modulo]
see_also: {used_by_modulo: implies, soft_same_modulo_var: soft variant, same: specialisation,
  k_same_modulo: system of constraints}
