format: 1
purpose: The variable `x` differs from the variable `y`.
origin: Arithmetic.
synonyms: [rel]
categories: [RIC]
arguments:
  x: {type: var int, doc: the left side}
  y: {type: var int, doc: the right side}
formulations:
  comparison:
    category: RIC
    doc: Solvers reify this comparison themselves.
    test: x != y
size: O(1)
examples:
  holds: '4, 7'
  fails: '4, 4'
all_solutions:
  instance: '1..4, 2..4'
  solutions:
    - '1, 2'
    - '1, 3'
    - '1, 4'
    - '2, 3'
    - '2, 4'
    - '3, 2'
    - '3, 4'
    - '4, 2'
    - '4, 3'
typical: x != y
symmetries: [{swap: [x, y]}, {rename_values: [x, y]}]
usage: Giving two neighbouring regions of a map different colours.
phrases:
  - two variables are not equal
  - disequality
  - adjacent regions get different colours
keywords: [predefined constraint, arithmetic constraint, binary constraint, arc-consistency]
see_also: {neq_cst: generalisation, not_all_equal: generalisation, gt: implied by, lt: implied by,
  eq: negation, alldifferent: system of constraints, geq: related, leq: related}
