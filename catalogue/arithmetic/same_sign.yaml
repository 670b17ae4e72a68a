format: 1
purpose: >-
  It is not the case that one of `x` and `y` is positive and the other negative, so their product is
  at least 0.
origin: Arithmetic.
categories: [Logic]
arguments:
  x: {type: var int, doc: one number}
  y: {type: var int, doc: the other number}
formulations:
  signs:
    category: Logic
    doc: Tests the signs, so that no product can overflow.
    test: (x <= 0 \/ y >= 0) /\ (x >= 0 \/ y <= 0)
size: O(1)
examples:
  holds: ['-4, -7', '0, 3']
  fails: '4, -7'
all_solutions:
  instance: '-1..2, -1..1'
  solutions:
    - '-1, -1'
    - '-1, 0'
    - '0, -1'
    - '0, 0'
    - '0, 1'
    - '1, 0'
    - '1, 1'
    - '2, 0'
    - '2, 1'
typical: [x != 0, y != 0]
symmetries: [{swap: [x, y]}, {negate: [x, y]}]
usage: Two flows through one pipe that must not run against each other.
phrases:
  - both positive or both negative
  - signs agree
keywords: [predefined constraint, arithmetic constraint, binary constraint, arc-consistency]
see_also: {opposite_sign: comparison swapped, divisible_or: implied by, eq: implied by,
  sign_of: implied by}
