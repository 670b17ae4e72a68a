format: 1
purpose: The variable `x` is at least the variable `y`.
origin: Arithmetic.
synonyms: [rel, xgteqy]
categories: [RIC]
arguments:
  x: {type: var int, doc: the left side}
  y: {type: var int, doc: the right side}
formulations:
  comparison:
    category: RIC
    doc: Solvers reify this comparison themselves.
    test: x >= y
size: O(1)
examples:
  holds: '7, 2'
  fails: '4, 5'
all_solutions:
  instance: '1..4, 2..4'
  solutions:
    - '2, 2'
    - '3, 2'
    - '3, 3'
    - '4, 2'
    - '4, 3'
    - '4, 4'
typical: x != y
symmetries: [{increase: x}, {decrease: y}, {translate: [x, y]}]
usage: Keeping a stock at or above a demand that is itself a decision.
phrases:
  - greater than or equal
  - one variable is no smaller than another
keywords: [predefined constraint, arithmetic constraint, binary constraint, arc-consistency]
see_also: {geq_cst: generalisation, abs_value: implied by, eq: implied by, gt: implied by,
  leq: implies, lt: negation, neq: related}
