format: 1
purpose: >-
  The greatest rise from one item of the sequence `x` to the next is `maximum`, which is 0 if `x`
  never rises.
origin: The catalogue.
categories: [PFD]
arguments:
  maximum: {type: var int, doc: the greatest rise between neighbours}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
requires: n > 0
restrictions: [maximum >= 0, maximum < value_range(x)]
function: maximum
formulations:
  slopes:
    category: PFD
    default: true
    doc: Takes the greatest of the differences and 0.
    test: maximum = max([0] ++ [x[i + 1] - x[i] | i in 1..n - 1])
  automaton:
    category: Auto(1,2)
    doc: Keeps the greatest rise so far.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', other: otherwise}
      counters:
        steepest: {start: 0, within: 0..width(x)}
      states:
        reading: {rise: {steepest: 'max(steepest, x[i + 1] - x[i])'}, other: reading}
    test: maximum = steepest
size: O(n)
examples:
  holds: '4, [3, 5, 5, 1, 5, 8, 2]'
  fails: '2, [1, 3, 7]'
all_solutions:
  instance: '2, [1..2, 1..4, 3..4]'
  solutions:
    - '2, [1, 1, 3]'
    - '2, [1, 2, 4]'
    - '2, [1, 3, 3]'
    - '2, [1, 3, 4]'
    - '2, [2, 1, 3]'
    - '2, [2, 2, 4]'
    - '2, [2, 4, 3]'
    - '2, [2, 4, 4]'
typical: [maximum > 0, n > 2, value_range(x) > 2]
symmetries: [{translate: x}]
properties: [{determined: maximum}]
usage: Limiting how fast a generator may ramp up.
phrases:
  - steepest rise between consecutive values
  - ramp up limit
  - maximum growth in one step
see_also: {max_decreasing_slope: related, min_increasing_slope: related}
picture: sequence
keywords: [sequence, automaton, automaton with counters, reverse of a constraint, glue matrix,
  functional dependency, pure functional dependency]
