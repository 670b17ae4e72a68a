format: 1
purpose: >-
  Dividing `q` by `d` leaves the remainder `r`. The dividend is not negative, and the divisor is
  positive.
origin: Arithmetic.
synonyms: [modulo, mod]
categories: [PFD]
arguments:
  q: {type: var int, doc: the dividend}
  d: {type: var int, doc: the divisor}
  r: {type: var int, doc: the remainder}
restrictions: [q >= 0, d > 0, r >= 0, r < d]
function: r
formulations:
  division:
    category: PFD
    doc: Determines the remainder, then compares it.
    determine:
      left: q mod nonzero(d)
    test: r = left
size: O(1)
reach: 10000
examples:
  holds: '17, 5, 2'
  fails: ['17, 5, 3', '17, 5, 7']
all_solutions:
  instance: '5..8, 2..4, 1..2'
  solutions:
    - '5, 2, 1'
    - '5, 3, 2'
    - '5, 4, 1'
    - '6, 4, 2'
    - '7, 2, 1'
    - '7, 3, 1'
    - '8, 3, 2'
typical: [d > 1, q > d]
properties: [{determined: r}]
usage: Finding the weekday of a date, or the place of an event in a cycle.
phrases:
  - modulo operation
  - remainder of a division
  - parity, odd or even
known_as: {CP-SAT: AddModuloEquality}
keywords: [predefined constraint, arithmetic constraint, ternary constraint, functional dependency,
  pure functional dependency]
see_also: {divisible: specialisation, gcd: related}
