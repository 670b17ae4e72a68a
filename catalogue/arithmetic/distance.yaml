format: 1
purpose: The variables `x` and `y` lie `z` apart, whichever is the greater.
origin: Arithmetic constraint.
categories: [PFD]
arguments:
  x: {type: var int, doc: one point}
  y: {type: var int, doc: the other point}
  z: {type: var int, doc: the distance between them}
restrictions: z >= 0
function: z
formulations:
  absolute:
    category: PFD
    doc: Determines the absolute difference, then compares it.
    determine:
      apart: abs(x - y)
    test: z = apart
size: O(1)
reach: 100000000
examples:
  holds: '3, 8, 5'
  fails: '3, 8, -5'
all_solutions:
  instance: '1..4, 1..3, 2..3'
  solutions:
    - '1, 3, 2'
    - '3, 1, 2'
    - '4, 1, 3'
    - '4, 2, 2'
typical: z > 0
symmetries: [{swap: [x, y]}, {translate: [x, y]}, {negate: [x, y]}]
properties: [{determined: z}]
usage: The gap between two frequencies, positions or dates.
phrases:
  - absolute difference of two variables
  - how far apart two numbers are
  - deviation from a target
keywords: [arithmetic constraint, predefined constraint, ternary constraint, functional dependency,
  pure functional dependency]
see_also: {leq_cst: implies, all_min_dist: related, smooth: related}
