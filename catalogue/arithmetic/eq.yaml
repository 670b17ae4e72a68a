format: 1
purpose: The variable `x` equals the variable `y`.
origin: Arithmetic.
synonyms: [xeqy]
categories: [PFD, RIC]
arguments:
  x: {type: var int, doc: the left side}
  y: {type: var int, doc: the right side}
formulations:
  comparison:
    category: [PFD, RIC]
    doc: Solvers reify this comparison themselves.
    test: x = y
size: O(1)
examples:
  holds: '4, 4'
  fails: '4, 5'
all_solutions:
  instance: '1..4, 2..4'
  solutions:
    - '2, 2'
    - '3, 3'
    - '4, 4'
typical: x != 0
symmetries: [{rename_values: [x, y]}]
properties: [{determined: x}, {determined: y}]
usage: Tying two decisions together, such as one room for a lecture and its tutorial.
phrases:
  - two variables are equal
  - equality
keywords: [predefined constraint, arithmetic constraint, binary constraint, functional dependency,
  pure functional dependency, arc-consistency]
see_also: {all_equal: generalisation, eq_cst: generalisation, eq_set: generalisation,
  abs_value: implies, geq: implies, leq: implies, same_sign: implies, zero_or_not_zero: implies}
