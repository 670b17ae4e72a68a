format: 1
purpose: >-
  The deepest valley of the sequence `x` has the value `depth`, which is 1,000,000 (MAXINT) if there
  is no valley. A valley is a value, or a run of equal values, that is lower than the values on both
  sides of it.
origin: 'A relative of `valley`, from the catalogue.'
categories: ['Auto(1,2)']
arguments:
  depth: {type: var int, doc: the value of the deepest valley}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
function: depth
formulations:
  automaton:
    category: Auto(1,2)
    doc: Takes the first valley as it is, and after that keeps the deepest.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', flat: 'x[i] = x[i + 1]', fall: otherwise}
      counters:
        best: {start: MAXINT, within: 'min(MAXINT, lb(x))..max(MAXINT, ub(x))'}
      states:
        start: {fall: first, any: start}
        first: {rise: {to: high, best: 'x[i]'}, any: first}
        high: {fall: low, any: high}
        low: {rise: {to: high, best: 'min(best, x[i])'}, any: low}
    test: depth = best
size: O(n)
examples:
  holds: '3, [8, 5, 7, 3, 3, 6, 1]'
  fails: '1, [8, 5, 7, 1]'
all_solutions:
  instance: '5..6, [8, 5..7, 7, 6..7, 7]'
  solutions:
    - '5, [8, 5, 7, 6, 7]'
    - '5, [8, 5, 7, 7, 7]'
    - '6, [8, 6, 7, 6, 7]'
    - '6, [8, 6, 7, 7, 7]'
    - '6, [8, 7, 7, 6, 7]'
typical: [value_range(x) > 2, gc_valley(x) > 0]
symmetries: [{reverse: x}]
properties: [{determined: depth}]
usage: Finding the lowest level to which a reservoir dips before it fills again.
notes: MAXINT only stands for "no valley". A valley above it is reported with its own value.
picture: sequence
phrases:
  - lowest local minimum
  - depth of the worst dip
keywords: [sequence, maxint, automaton, automaton with counters, automaton with same input symbol,
  reverse of a constraint, glue matrix, sliding cyclic(1) constraint network(2),
  functional dependency, pure functional dependency]
see_also: {between_min_max: implies, highest_peak: related, valley: related}
