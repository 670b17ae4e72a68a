format: 1
purpose: >-
  The sequence `x` has `number` peaks. A peak is a value, or a run of equal values, that is higher
  than the values on both sides of it.
origin: 'A relative of `inflexion`, from the catalogue.'
categories: ['Auto(1,2)']
arguments:
  number: {type: var int, doc: how many peaks there are}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
restrictions: [number >= 0, '2 * number <= max(n - 1, 0)']
function: number
formulations:
  automaton:
    category: Auto(1,2)
    doc: Counts each fall that comes after a rise.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', flat: 'x[i] = x[i + 1]', fall: otherwise}
      counters:
        peaks: {start: 0, within: 0..i div 2}
      states:
        low: {rise: high, any: low}
        high: {fall: {to: low, peaks: peaks + 1}, any: high}
    test: number = peaks
size: O(n)
examples:
  holds: '2, [1, 4, 4, 2, 3, 5, 1]'
  fails: '1, [1, 2, 2, 3]'
all_solutions:
  instance: '1..2, [1, 1..3, 2, 2..3, 2]'
  solutions:
    - '1, [1, 1, 2, 3, 2]'
    - '1, [1, 2, 2, 3, 2]'
    - '1, [1, 3, 2, 2, 2]'
    - '2, [1, 3, 2, 3, 2]'
typical: [n > 2, min(x) < max(x)]
symmetries: [{reverse: x}, {translate: x}]
properties: [{determined: number}, {contractible: x, when: number = 0}]
usage: Limiting how often a production level or a load may climb and drop again.
picture: sequence
phrases:
  - count the peaks
  - number of local maxima, spikes or humps in a time series
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  reverse of a constraint, glue matrix, sliding cyclic(1) constraint network(2),
  functional dependency, pure functional dependency]
see_also: {valley: comparison swapped, big_peak: generalisation, no_peak: specialisation,
  highest_peak: related, inflexion: related, min_dist_between_inflexion: related,
  min_width_peak: related, all_equal_peak: related}
