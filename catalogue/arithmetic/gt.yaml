format: 1
purpose: The variable `x` is greater than the variable `y`.
origin: Arithmetic.
synonyms: [rel, xgty]
categories: [RIC]
arguments:
  x: {type: var int, doc: the left side}
  y: {type: var int, doc: the right side}
formulations:
  comparison:
    category: RIC
    doc: Solvers reify this comparison themselves.
    test: x > y
size: O(1)
examples:
  holds: '7, 2'
  fails: '4, 4'
all_solutions:
  instance: '1..4, 2..4'
  solutions:
    - '3, 2'
    - '4, 2'
    - '4, 3'
typical: x != y
symmetries: [{increase: x}, {decrease: y}, {translate: [x, y]}]
usage: Making a bid beat a rival one, with no tie.
phrases:
  - strictly greater than
  - one variable exceeds another
keywords: [predefined constraint, arithmetic constraint, binary constraint, arc-consistency]
see_also: {geq: implies, neq: implies, lt: implies, leq: negation, eq: related}
