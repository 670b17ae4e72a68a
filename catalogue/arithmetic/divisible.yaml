format: 1
purpose: The variable `q` is a multiple of `d`. It is not negative, and `d` is positive.
origin: Arithmetic.
synonyms: [div]
categories: [RIC]
arguments:
  q: {type: var int, doc: the dividend}
  d: {type: var int, doc: the divisor}
restrictions: [q >= 0, d > 0]
formulations:
  remainder:
    category: RIC
    doc: The division leaves no remainder.
    test: q mod nonzero(d) = 0
size: O(1)
reach: 10000
examples:
  holds: ['15, 5', '0, 7']
  fails: '15, 4'
all_solutions:
  instance: '4..9, 2..4'
  solutions:
    - '4, 2'
    - '4, 4'
    - '6, 2'
    - '6, 3'
    - '8, 2'
    - '8, 4'
    - '9, 3'
typical: [q > 1, d < q]
usage: Ordering goods in whole batches.
notes: >-
  The report reifies `q = d * k` for a free `k`, which can be made false even when `d` divides `q`.
  Here the remainder is determined and then tested.
phrases:
  - divides evenly
  - is a multiple of
  - no remainder
  - even number
keywords: [predefined constraint, arithmetic constraint, binary constraint, arc-consistency]
see_also: {divisible_or: implies}
