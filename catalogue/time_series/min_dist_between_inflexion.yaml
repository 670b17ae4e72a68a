format: 1
purpose: >-
  Some two successive changes of direction of the sequence `x` are at most `mindist` positions
  apart. A change lies at the first step in the new direction. With fewer than two changes,
  `mindist` must be at least the length of `x`.
origin: 'A relative of `inflexion`, from the catalogue.'
categories: ['Auto(2,2)']
arguments:
  mindist: {type: int, doc: an upper bound on the least distance between two changes of direction,
    variable: true}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(2,2)
    doc: >-
      Keeps the position of the latest change and the least distance. The first change is measured
      from -n, so it does not count.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', flat: 'x[i] = x[i + 1]', fall: otherwise}
      counters:
        least: {start: n, within: 0..n}
        latest: {start: -n, within: -n..i}
      states:
        level: {rise: rising, flat: level, fall: falling}
        rising:
          fall: {to: falling, least: 'min(least, i - latest)', latest: i}
          any: rising
        falling:
          rise: {to: rising, least: 'min(least, i - latest)', latest: i}
          any: falling
    test: mindist >= least
size: O(n)
examples:
  holds: '2, [1, 4, 3, 2, 5, 6, 7, 2]'
  fails: '1, [1, 4, 3, 2, 5]'
all_solutions:
  instance: '1, [1, 1..3, 1..3, 2..3]'
  solutions:
    - '1, [1, 2, 1, 2]'
    - '1, [1, 2, 1, 3]'
    - '1, [1, 3, 1, 2]'
    - '1, [1, 3, 1, 3]'
    - '1, [1, 3, 2, 3]'
typical: [mindist > 1, n > 3, min(x) < max(x)]
symmetries: [{translate: x}, {increase: mindist}]
usage: Detecting a generator that turns from ramping up to ramping down, or back, too soon.
notes: >-
  As in the catalogue, `mindist` bounds the least distance from above, so it does not keep changes
  apart. To keep them more than d apart, negate the call with d less than the length of `x`. The
  catalogue's reversal symmetry fails on level steps.
picture: sequence
phrases:
  - time between turning points
  - spacing of reversals
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  sliding cyclic(1) constraint network(3)]
see_also: {inflexion: related, longest_decreasing_sequence: related,
  longest_increasing_sequence: related, peak: related, valley: related}
