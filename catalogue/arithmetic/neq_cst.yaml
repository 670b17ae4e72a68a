format: 1
purpose: The variable `x` differs from the sum of the variable `y` and the constant `cst`.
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
    test: x != y + cst
size: O(1)
examples:
  holds: '7, 4, 2'
  fails: '7, 4, 3'
all_solutions:
  instance: '1..4, 0..2, 2'
  solutions:
    - '1, 0, 2'
    - '1, 1, 2'
    - '1, 2, 2'
    - '2, 1, 2'
    - '2, 2, 2'
    - '3, 0, 2'
    - '3, 2, 2'
    - '4, 0, 2'
    - '4, 1, 2'
typical: [cst != 0, x != y + cst]
symmetries:
  - swap: [y, cst]
  - translate: [x, y]
  - translate: [x, cst]
usage: Keeping two queens off one diagonal.
phrases:
  - differs from another variable plus a constant
  - forbidden difference
keywords: [predefined constraint, arithmetic constraint, binary constraint, disequality,
  arc-consistency]
see_also: {eq_cst: negation, neq: specialisation}
