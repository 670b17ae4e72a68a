format: 1
purpose: >-
  The least rise from one item of the sequence `x` to the next is `minimum`, which is 0 if `x` never
  rises.
origin: The catalogue.
categories: [PFD]
arguments:
  minimum: {type: var int, doc: the least rise between neighbours}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
requires: n > 0
restrictions: [minimum >= 0, minimum < value_range(x)]
function: minimum
formulations:
  slopes:
    category: PFD
    default: true
    doc: Takes the least difference, after putting the greatest in place of those that are no rise.
    determine:
      slopes: '[x[i + 1] - x[i] | i in 1..n - 1]'
      steepest: max([0] ++ slopes)
    test: >-
      minimum = min([steepest] ++ [if slope > 0 then slope else steepest endif | slope in slopes])
  automaton:
    category: Auto(1,2)
    unfold: true
    doc: Takes the first rise as it is, and after that keeps the least.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', other: otherwise}
      counters:
        least: {start: 0, within: 0..width(x)}
      states:
        start: {rise: {to: risen, least: 'x[i + 1] - x[i]'}, other: start}
        risen: {rise: {least: 'min(least, x[i + 1] - x[i])'}, other: risen}
    test: minimum = least
size: O(n)
examples:
  holds: '2, [3, 5, 5, 1, 5, 8, 2]'
  fails: '4, [1, 3, 7]'
all_solutions:
  instance: '2, [1..2, 1..4, 3..4]'
  solutions:
    - '2, [1, 1, 3]'
    - '2, [1, 3, 3]'
    - '2, [2, 1, 3]'
    - '2, [2, 2, 4]'
    - '2, [2, 4, 3]'
    - '2, [2, 4, 4]'
typical: [minimum > 1, n > 2, value_range(x) > 2]
symmetries: [{translate: x}]
properties: [{determined: minimum}]
usage: Ruling out increases that are too small to be worth making.
phrases:
  - gentlest rise
  - smallest step up
see_also: {min_decreasing_slope: related, max_increasing_slope: related}
picture: sequence
keywords: [sequence, automaton, automaton with counters, reverse of a constraint, glue matrix,
  functional dependency, pure functional dependency]
