format: 1
purpose: >-
  The variables `x` and `y` are not both positive and not both negative, so their product is at most
  0.
origin: Arithmetic.
categories: [Logic]
arguments:
  x: {type: var int, doc: one number}
  y: {type: var int, doc: the other number}
formulations:
  signs:
    category: Logic
    doc: Tests the signs, so that no product can overflow.
    test: (x <= 0 \/ y <= 0) /\ (x >= 0 \/ y >= 0)
size: O(1)
examples:
  holds: ['4, -7', '0, 3']
  fails: '-4, -7'
all_solutions:
  instance: '-1..2, -1..1'
  solutions:
    - '-1, 0'
    - '-1, 1'
    - '0, -1'
    - '0, 0'
    - '0, 1'
    - '1, -1'
    - '1, 0'
    - '2, -1'
    - '2, 0'
typical: x != 0
symmetries: [{swap: [x, y]}, {negate: [x, y]}]
usage: Two corrections that must not push in the same direction.
phrases:
  - one positive and the other negative
  - signs differ
keywords: [predefined constraint, arithmetic constraint, binary constraint, arc-consistency]
see_also: {same_sign: comparison swapped, abs_value: implies}
