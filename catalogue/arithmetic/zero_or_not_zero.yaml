format: 1
purpose: Either both `x` and `y` are 0, or neither is.
origin: Arithmetic.
synonyms: [zeros_or_not_zeros, not_zero_or_zero, not_zeros_or_zeros]
categories: [Logic]
arguments:
  x: {type: var int, doc: one number}
  y: {type: var int, doc: the other number}
formulations:
  equivalence:
    category: Logic
    doc: One variable is 0 exactly when the other is.
    test: x = 0 <-> y = 0
size: O(1)
examples:
  holds: ['3, -5', '0, 0']
  fails: '0, 4'
all_solutions:
  instance: '-1..1, 0..2'
  solutions:
    - '-1, 1'
    - '-1, 2'
    - '0, 0'
    - '1, 1'
    - '1, 2'
typical: x != y
symmetries: [{swap: [x, y]}, {negate: x}]
usage: Tying a quantity to its set-up cost, so that neither arises without the other.
phrases:
  - both zero or both nonzero
  - used together or not at all
keywords: [predefined constraint, arithmetic constraint, binary constraint]
see_also: {abs_value: implied by, divisible_or: implied by, eq: implied by, sign_of: implied by}
