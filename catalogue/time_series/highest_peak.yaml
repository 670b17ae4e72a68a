format: 1
purpose: >-
  The highest peak of the sequence `x` has the value `height`, which is -1,000,000 (MININT) if there
  is no peak. A peak is a value, or a run of equal values, that is higher than the values on both
  sides of it.
origin: 'A relative of `peak`, from the catalogue.'
categories: ['Auto(1,2)']
arguments:
  height: {type: var int, doc: the value of the highest peak}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
function: height
formulations:
  automaton:
    category: Auto(1,2)
    doc: Takes the first peak as it is, and after that keeps the highest.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', flat: 'x[i] = x[i + 1]', fall: otherwise}
      counters:
        best: {start: MININT, within: 'min(MININT, lb(x))..max(MININT, ub(x))'}
      states:
        start: {rise: first, any: start}
        first: {fall: {to: low, best: 'x[i]'}, any: first}
        low: {rise: high, any: low}
        high: {fall: {to: low, best: 'max(best, x[i])'}, any: high}
    test: height = best
size: O(n)
examples:
  holds: '6, [1, 4, 2, 6, 6, 3, 8]'
  fails: '8, [1, 4, 2, 8]'
all_solutions:
  instance: '3..4, [1, 2..4, 2, 2..3, 2]'
  solutions:
    - '3, [1, 2, 2, 3, 2]'
    - '3, [1, 3, 2, 2, 2]'
    - '3, [1, 3, 2, 3, 2]'
    - '4, [1, 4, 2, 2, 2]'
    - '4, [1, 4, 2, 3, 2]'
typical: [value_range(x) > 2, gc_peak(x) > 0]
symmetries: [{reverse: x}]
properties: [{determined: height}]
usage: Finding the worst surge of a load, apart from its values at the start and the end.
notes: MININT only stands for "no peak". A peak below it is reported with its own value.
picture: sequence
phrases:
  - tallest local maximum
  - height of the biggest spike
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  reverse of a constraint, glue matrix, sliding cyclic(1) constraint network(2),
  functional dependency, pure functional dependency]
see_also: {between_min_max: implies, deepest_valley: related, peak: related}
