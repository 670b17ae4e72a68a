format: 1
purpose: >-
  The sequence `x` changes direction `number` times, from rising to falling or back. Level steps are
  ignored.
origin: N. Beldiceanu.
categories: ['Auto(1,2)']
arguments:
  number: {type: var int, doc: how many peaks and valleys there are}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
restrictions: [number >= 0, 'number <= max(0, n - 2)']
function: number
formulations:
  automaton:
    category: Auto(1,2)
    doc: Remembers the direction, and counts the steps that go against it.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', flat: 'x[i] = x[i + 1]', fall: otherwise}
      counters:
        turns: {start: 0, within: 0..i}
      states:
        level: {rise: rising, flat: level, fall: falling}
        rising: {fall: {to: falling, turns: turns + 1}, any: rising}
        falling: {rise: {to: rising, turns: turns + 1}, any: falling}
    test: number = turns
size: O(n)
examples:
  holds: '3, [1, 4, 4, 2, 3, 5, 1]'
  fails: '1, [1, 2, 2, 3]'
all_solutions:
  instance: '1..2, [1, 1..3, 1..3, 2]'
  solutions:
    - '1, [1, 1, 3, 2]'
    - '1, [1, 2, 3, 2]'
    - '1, [1, 3, 2, 2]'
    - '1, [1, 3, 3, 2]'
    - '2, [1, 2, 1, 2]'
    - '2, [1, 3, 1, 2]'
typical: [number > 0, n > 2]
symmetries: [{reverse: x}, {translate: x}]
properties: [{determined: number}]
usage: Limiting how often a machine reverses its direction.
picture: sequence
phrases:
  - number of turning points
  - changes of direction or trend
  - oscillations or zigzags
  - inflection
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  reverse of a constraint, glue matrix, sliding cyclic(1) constraint network(2),
  functional dependency, pure functional dependency]
see_also: {global_contiguity: related, min_dist_between_inflexion: related, peak: related,
  valley: related}
