format: 1
purpose: >-
  The least fall from one item of the sequence `x` to the next is `minimum`, which is 0 if `x` never
  falls.
origin: The catalogue.
categories: [PFD]
arguments:
  minimum: {type: var int, doc: the least fall between neighbours}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
requires: n > 0
restrictions: [minimum >= 0, minimum < value_range(x)]
function: minimum
formulations:
  slopes:
    category: PFD
    default: true
    doc: Takes the least difference, after putting the greatest in place of those that are no fall.
    determine:
      slopes: '[x[i] - x[i + 1] | i in 1..n - 1]'
      steepest: max([0] ++ slopes)
    test: >-
      minimum = min([steepest] ++ [if slope > 0 then slope else steepest endif | slope in slopes])
  automaton:
    category: Auto(1,2)
    unfold: true
    doc: Takes the first fall as it is, and after that keeps the least.
    automaton:
      over: i in 1..n - 1
      letters: {fall: 'x[i] > x[i + 1]', other: otherwise}
      counters:
        least: {start: 0, within: 0..width(x)}
      states:
        start: {fall: {to: fallen, least: 'x[i] - x[i + 1]'}, other: start}
        fallen: {fall: {least: 'min(least, x[i] - x[i + 1])'}, other: fallen}
    test: minimum = least
size: O(n)
examples:
  holds: '2, [6, 4, 4, 8, 4, 1, 7]'
  fails: '4, [8, 6, 2]'
all_solutions:
  instance: '2, [7..8, 5..8, 5..6]'
  solutions:
    - '2, [7, 5, 5]'
    - '2, [7, 5, 6]'
    - '2, [7, 7, 5]'
    - '2, [7, 8, 6]'
    - '2, [8, 6, 6]'
    - '2, [8, 8, 6]'
typical: [minimum > 1, n > 2, value_range(x) > 2]
symmetries: [{translate: x}]
properties: [{determined: minimum}]
usage: Ruling out decreases that are too small to be worth making.
phrases:
  - gentlest drop
  - smallest step down
see_also: {min_increasing_slope: related, max_decreasing_slope: related}
picture: sequence
keywords: [sequence, automaton, automaton with counters, reverse of a constraint, glue matrix,
  functional dependency, pure functional dependency]
