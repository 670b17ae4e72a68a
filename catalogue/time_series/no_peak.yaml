format: 1
purpose: >-
  The sequence `x` has no peak, so once it has risen it never falls. A peak is a value, or a run of
  equal values, that is higher than the values on both sides of it.
origin: 'A relative of `peak`, from the catalogue.'
categories: ['Auto(0,2)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(0,2)
    doc: Rejects a fall that comes after a rise.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', flat: 'x[i] = x[i + 1]', fall: otherwise}
      states:
        falling: {rise: rising, any: falling}
        rising: {rise: rising, flat: rising}
size: O(n)
examples:
  holds: '[6, 3, 3, 1, 4, 4, 7]'
  fails: '[1, 4, 4, 2]'
all_solutions:
  instance: '[2, 1..3, 1..3, 1..2]'
  solutions:
    - '[2, 1, 1, 1]'
    - '[2, 1, 1, 2]'
    - '[2, 1, 2, 2]'
    - '[2, 2, 1, 1]'
    - '[2, 2, 1, 2]'
    - '[2, 2, 2, 1]'
    - '[2, 2, 2, 2]'
typical: [n > 3, min(x) < max(x)]
symmetries: [{reverse: x}, {translate: x}]
properties: [{contractible: x}]
usage: Giving a profile the shape of a bowl.
picture: sequence
phrases:
  - no local maximum
  - falls and then rises
  - V-shaped or U-shaped
  - goes down and then up
keywords: [sequence, automaton, automaton without counters, automaton with same input symbol,
  reified automaton constraint, sliding cyclic(1) constraint network(1)]
see_also: {no_valley: comparison swapped, peak: generalisation, decreasing: implied by,
  increasing: implied by, all_equal_peak_max: implies, valley: related}
