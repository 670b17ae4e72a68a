format: 1
purpose: The variable `x` is at least the sum of the variable `y` and the constant `cst`.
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
    test: x >= y + cst
size: O(1)
examples:
  holds: '9, 4, 3'
  fails: '6, 4, 3'
all_solutions:
  instance: '1..4, 0..2, 2'
  solutions:
    - '2, 0, 2'
    - '3, 0, 2'
    - '3, 1, 2'
    - '4, 0, 2'
    - '4, 1, 2'
    - '4, 2, 2'
typical: [cst != 0, x != y + cst]
symmetries:
  - swap: [y, cst]
  - increase: x
  - decrease: [y, cst]
  - translate: [x, y]
usage: Making one task wait until another has finished.
phrases:
  - at least another variable plus a constant
  - minimum time lag
  - starts some time after
keywords: [predefined constraint, arithmetic constraint, binary constraint, arc-consistency]
see_also: {eq_cst: implied by, geq: specialisation, leq_cst: related}
