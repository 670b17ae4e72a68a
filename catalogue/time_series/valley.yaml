format: 1
purpose: >-
  The sequence `x` has `number` valleys. A valley is a value, or a run of equal values, that is
  lower than the values on both sides of it.
origin: 'A relative of `inflexion`, from the catalogue.'
categories: ['Auto(1,2)']
arguments:
  number: {type: var int, doc: how many valleys there are}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
restrictions: [number >= 0, '2 * number <= max(n - 1, 0)']
function: number
formulations:
  automaton:
    category: Auto(1,2)
    doc: Counts each rise that comes after a fall.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', flat: 'x[i] = x[i + 1]', fall: otherwise}
      counters:
        valleys: {start: 0, within: 0..i div 2}
      states:
        high: {fall: low, any: high}
        low: {rise: {to: high, valleys: valleys + 1}, any: low}
    test: number = valleys
size: O(n)
examples:
  holds: '2, [5, 2, 2, 4, 3, 1, 6]'
  fails: '1, [3, 2, 2, 1]'
all_solutions:
  instance: '1..2, [3, 1..3, 2, 1..2, 2]'
  solutions:
    - '1, [3, 1, 2, 2, 2]'
    - '1, [3, 2, 2, 1, 2]'
    - '1, [3, 3, 2, 1, 2]'
    - '2, [3, 1, 2, 1, 2]'
typical: [n > 2, min(x) < max(x)]
symmetries: [{reverse: x}, {translate: x}]
properties: [{determined: number}, {contractible: x, when: number = 0}]
usage: Limiting how often a production level or a load may drop and climb again.
picture: sequence
phrases:
  - count the valleys
  - number of local minima, dips or troughs in a time series
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  reverse of a constraint, glue matrix, sliding cyclic(1) constraint network(2),
  functional dependency, pure functional dependency]
see_also: {peak: comparison swapped, big_valley: generalisation, no_valley: specialisation,
  deepest_valley: related, inflexion: related, min_dist_between_inflexion: related,
  min_width_valley: related, all_equal_valley: related}
