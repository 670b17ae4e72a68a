format: 1
purpose: The variable `x` is at most the variable `y`.
origin: Arithmetic.
synonyms: [rel, xlteqy]
categories: [RIC]
arguments:
  x: {type: var int, doc: the left side}
  y: {type: var int, doc: the right side}
formulations:
  comparison:
    category: RIC
    doc: Solvers reify this comparison themselves.
    test: x <= y
size: O(1)
examples:
  holds: '2, 7'
  fails: '5, 4'
all_solutions:
  instance: '1..4, 2..4'
  solutions:
    - '1, 2'
    - '1, 3'
    - '1, 4'
    - '2, 2'
    - '2, 3'
    - '2, 4'
    - '3, 3'
    - '3, 4'
    - '4, 4'
typical: x != y
symmetries: [{decrease: x}, {increase: y}, {translate: [x, y]}]
usage: Keeping the end of a job within a makespan that is being minimised.
phrases:
  - less than or equal
  - one variable is no larger than another
keywords: [predefined constraint, arithmetic constraint, binary constraint, arc-consistency]
see_also: {leq_cst: generalisation, eq: implied by, lt: implied by, geq: implies, gt: negation,
  neq: related}
