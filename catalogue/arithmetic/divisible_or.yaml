format: 1
purpose: One of the positive variables `c` and `d` is a multiple of the other.
origin: Arithmetic.
synonyms: [div_or]
categories: [Logic]
arguments:
  c: {type: var int, doc: one number}
  d: {type: var int, doc: the other number}
restrictions: [c > 0, d > 0]
formulations:
  remainders:
    category: Logic
    doc: One of the two divisions leaves no remainder.
    test: c mod nonzero(d) = 0 \/ d mod nonzero(c) = 0
size: O(1)
reach: 10000
examples:
  holds: ['5, 15', '12, 3']
  fails: '6, 9'
all_solutions:
  instance: '2..6, 2..4'
  solutions:
    - '2, 2'
    - '2, 4'
    - '3, 3'
    - '4, 2'
    - '4, 4'
    - '6, 2'
    - '6, 3'
typical: [c > 1, d > 1]
symmetries: [{swap: [c, d]}]
usage: Giving periodic tasks harmonic periods.
phrases:
  - one of two numbers divides the other
  - harmonic periods
keywords: [predefined constraint, arithmetic constraint, binary constraint]
see_also: {divisible: implied by, same_sign: implies, zero_or_not_zero: implies}
