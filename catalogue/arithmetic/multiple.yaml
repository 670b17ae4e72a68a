format: 1
purpose: Neither `x` nor `y` is 0, and, signs aside, one of them is `c` times the other.
origin: Arithmetic.
categories: [Logic]
arguments:
  x: {type: var int, doc: one number}
  y: {type: var int, doc: the other number}
  c: {type: int, doc: the ratio of the larger magnitude to the smaller, variable: true}
requires: c > 0
restrictions: [x != 0, y != 0]
formulations:
  magnitudes:
    category: Logic
    doc: One absolute value is `c` times the other.
    test: abs(x) = c * abs(y) \/ abs(y) = c * abs(x)
size: O(1)
reach: 100000000
examples:
  holds: '-4, 12, 3'
  fails: ['4, 12, 2', '0, 0, 2']
all_solutions:
  instance: '-2..2, 1..4, 2'
  solutions:
    - '-2, 1, 2'
    - '-2, 4, 2'
    - '-1, 2, 2'
    - '1, 2, 2'
    - '2, 1, 2'
    - '2, 4, 2'
typical: c > 1
symmetries: [{swap: [x, y]}, {negate: x}, {negate: y}]
properties: [{determined: c}]
usage: Fixing the ratio of two gears, whichever of them is the larger.
phrases:
  - one number is a fixed factor times the other
  - twice as large
  - fixed ratio
keywords: [predefined constraint, arithmetic constraint, binary constraint, functional dependency]
see_also: {divisible_or: related, remainder: related}
