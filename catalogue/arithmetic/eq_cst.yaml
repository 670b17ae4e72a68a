format: 1
purpose: The variable `x` equals the sum of the variable `y` and the constant `cst`.
origin: Arithmetic.
categories: [PFD, RIC]
arguments:
  x: {type: var int, doc: the left side}
  y: {type: var int, doc: 'the right side, before the constant is added'}
  cst: {type: int, doc: the constant, variable: true}
formulations:
  comparison:
    category: [PFD, RIC]
    doc: Solvers reify this linear comparison themselves.
    test: x = y + cst
size: O(1)
examples:
  holds: '7, 4, 3'
  fails: '7, 4, 2'
all_solutions:
  instance: '1..4, 0..2, 2'
  solutions:
    - '2, 0, 2'
    - '3, 1, 2'
    - '4, 2, 2'
typical: cst != 0
symmetries:
  - swap: [y, cst]
  - translate: [x, y]
  - translate: [x, cst]
properties: [{determined: x}, {determined: y}, {determined: cst}]
usage: Tying the end of a task of fixed duration to its start.
phrases:
  - equal up to a constant offset
  - fixed difference between two variables
  - exact delay
keywords: [predefined constraint, arithmetic constraint, binary constraint, functional dependency,
  pure functional dependency, arc-consistency]
see_also: {geq_cst: implies, leq_cst: implies, neq_cst: negation, eq: specialisation}
