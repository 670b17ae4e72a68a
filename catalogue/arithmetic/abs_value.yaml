format: 1
purpose: The variable `y` is the absolute value of `x`.
origin: Arithmetic.
synonyms: [absolute_value, abs]
categories: [PFD, Logic]
arguments:
  y: {type: var int, doc: the absolute value}
  x: {type: var int, doc: the signed value}
restrictions: y >= 0
function: y
formulations:
  absolute:
    category: PFD
    doc: Determines the absolute value, then compares it.
    default: true
    determine:
      magnitude: abs(x)
    test: y = magnitude
  signs:
    category: Logic
    doc: As `y` is not negative, it is enough that it equals `x` or its opposite.
    test: y = x \/ y = -x
size: O(1)
examples:
  holds: '6, -6'
  fails: ['-6, -6', '5, 6']
all_solutions:
  instance: '1..3, -2..3'
  solutions:
    - '1, -1'
    - '1, 1'
    - '2, -2'
    - '2, 2'
    - '3, 3'
typical: x != 0
symmetries: [{negate: x}]
properties: [{determined: y}]
usage: Turning a signed deviation from a target into a penalty.
phrases:
  - absolute value
  - magnitude without the sign
known_as: {CPMpy: Abs, CP-SAT: AddAbsEquality}
keywords: [predefined constraint, arithmetic constraint, binary constraint, functional dependency,
  pure functional dependency, arc-consistency]
see_also: {eq: implied by, geq: implies, zero_or_not_zero: implies, opposite_sign: implies}
