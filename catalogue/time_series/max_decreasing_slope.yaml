format: 1
purpose: >-
  The greatest fall from one item of the sequence `x` to the next is `maximum`, which is 0 if `x`
  never falls.
origin: The catalogue.
categories: [PFD]
arguments:
  maximum: {type: var int, doc: the greatest fall between neighbours}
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
    test: maximum = max([0] ++ [x[i] - x[i + 1] | i in 1..n - 1])
  automaton:
    category: Auto(1,2)
    doc: Keeps the greatest fall so far.
    automaton:
      over: i in 1..n - 1
      letters: {fall: 'x[i] > x[i + 1]', other: otherwise}
      counters:
        steepest: {start: 0, within: 0..width(x)}
      states:
        reading: {fall: {steepest: 'max(steepest, x[i] - x[i + 1])'}, other: reading}
    test: maximum = steepest
size: O(n)
examples:
  holds: '4, [6, 4, 4, 8, 4, 1, 7]'
  fails: '2, [8, 6, 2]'
all_solutions:
  instance: '2, [7..8, 5..8, 5..6]'
  solutions:
    - '2, [7, 5, 5]'
    - '2, [7, 5, 6]'
    - '2, [7, 7, 5]'
    - '2, [7, 8, 6]'
    - '2, [8, 6, 5]'
    - '2, [8, 6, 6]'
    - '2, [8, 7, 5]'
    - '2, [8, 8, 6]'
typical: [maximum > 0, n > 2, value_range(x) > 2]
symmetries: [{translate: x}]
properties: [{determined: maximum}]
usage: Limiting how fast a generator may ramp down.
phrases:
  - steepest drop between consecutive values
  - ramp down limit
see_also: {max_increasing_slope: related, min_decreasing_slope: related}
picture: sequence
keywords: [sequence, automaton, automaton with counters, reverse of a constraint, glue matrix,
  functional dependency, pure functional dependency]
