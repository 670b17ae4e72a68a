format: 1
purpose: The variable `s` is -1 if `x` is negative, 0 if `x` is 0, and 1 if `x` is positive.
origin: Arithmetic.
synonyms: [sign]
categories: [PFD]
arguments:
  s: {type: var int, doc: the sign}
  x: {type: var int, doc: the number}
restrictions: s in -1..1
function: s
formulations:
  clipped:
    category: PFD
    doc: Determines the sign by clipping the number to the range from -1 to 1, then compares it.
    default: true
    determine:
      sign: max(-1, min(x, 1))
    test: s = sign
  sides:
    category: Logic
    doc: The sign and the number lie on the same side of 0.
    explains: true
    test: (s >= 1 <-> x >= 1) /\ (s <= -1 <-> x <= -1)
size: O(1)
examples:
  holds: ['-1, -6', '0, 0']
  fails: '1, 0'
all_solutions:
  instance: '-1..1, -2..2'
  solutions:
    - '-1, -2'
    - '-1, -1'
    - '0, 0'
    - '1, 1'
    - '1, 2'
typical: [s != 0, x != 0]
symmetries: [{negate: [s, x]}]
properties: [{determined: s}]
usage: Reducing a change of stock to its direction, which is down, level or up.
phrases:
  - signum
  - whether a number is negative, zero or positive
keywords: [predefined constraint, arithmetic constraint, binary constraint, functional dependency,
  pure functional dependency, arc-consistency]
see_also: {same_sign: implies, zero_or_not_zero: implies}
