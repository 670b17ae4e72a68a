format: 1
purpose: The variable `x` is at most the sum of the variable `y` and the constant `cst`.
origin: Arithmetic.
categories: [RIC]
arguments:
  x: {type: var int, doc: the left side}
  y: {type: var int, doc: 'the right side, before the constant is added'}
  cst: {type: int, doc: the constant, variable: true}
formulations:
  comparison:
    category: RIC
    doc: Solvers reify this linear comparison themselves.
    test: x <= y + cst
size: O(1)
examples:
  holds: '5, 4, 3'
  fails: '8, 4, 3'
all_solutions:
  instance: '1..4, 0..2, 2'
  solutions:
    - '1, 0, 2'
    - '1, 1, 2'
    - '1, 2, 2'
    - '2, 0, 2'
    - '2, 1, 2'
    - '2, 2, 2'
    - '3, 1, 2'
    - '3, 2, 2'
    - '4, 2, 2'
typical: [cst != 0, x != y + cst]
symmetries:
  - swap: [y, cst]
  - decrease: x
  - increase: [y, cst]
  - translate: [x, y]
usage: Limiting the delay between two events.
phrases:
  - at most another variable plus a constant
  - maximum time lag
  - difference constraint
keywords: [predefined constraint, arithmetic constraint, binary constraint, arc-consistency, metro]
see_also: {distance: implied by, eq_cst: implied by, leq: specialisation, geq_cst: related}
