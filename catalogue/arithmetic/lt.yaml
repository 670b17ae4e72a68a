format: 1
purpose: The variable `x` is less than the variable `y`.
origin: Arithmetic.
synonyms: [rel, xlty]
categories: [RIC]
arguments:
  x: {type: var int, doc: the left side}
  y: {type: var int, doc: the right side}
formulations:
  comparison:
    category: RIC
    doc: Solvers reify this comparison themselves.
    test: x < y
size: O(1)
examples:
  holds: '2, 7'
  fails: '4, 4'
all_solutions:
  instance: '1..4, 2..4'
  solutions:
    - '1, 2'
    - '1, 3'
    - '1, 4'
    - '2, 3'
    - '2, 4'
    - '3, 4'
typical: x != y
symmetries: [{decrease: x}, {increase: y}, {translate: [x, y]}]
usage: Putting one of two interchangeable meetings first, to break their symmetry.
phrases:
  - strictly less than
  - one variable is smaller than another
keywords: [predefined constraint, arithmetic constraint, binary constraint, arc-consistency]
see_also: {leq: implies, neq: implies, gt: implies, geq: negation, eq: related}
