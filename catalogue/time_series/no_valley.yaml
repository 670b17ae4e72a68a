format: 1
purpose: >-
  The sequence `x` has no valley, so once it has fallen it never rises. A valley is a value, or a
  run of equal values, that is lower than the values on both sides of it.
origin: 'A relative of `valley`, from the catalogue.'
categories: ['Auto(0,2)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(0,2)
    doc: Rejects a rise that comes after a fall.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', flat: 'x[i] = x[i + 1]', fall: otherwise}
      states:
        rising: {fall: falling, any: rising}
        falling: {fall: falling, flat: falling}
size: O(n)
examples:
  holds: '[3, 6, 6, 8, 5, 5, 2]'
  fails: '[8, 5, 5, 7]'
all_solutions:
  instance: '[7, 6..8, 6..8, 7..8]'
  solutions:
    - '[7, 7, 7, 7]'
    - '[7, 7, 7, 8]'
    - '[7, 7, 8, 7]'
    - '[7, 7, 8, 8]'
    - '[7, 8, 7, 7]'
    - '[7, 8, 8, 7]'
    - '[7, 8, 8, 8]'
typical: [n > 3, min(x) < max(x)]
symmetries: [{reverse: x}, {translate: x}]
properties: [{contractible: x}]
usage: Giving a profile the shape of a hill.
picture: sequence
phrases:
  - no local minimum
  - unimodal or bitonic
  - rises and then falls
  - single-peaked, mountain shape
  - goes up and then down
keywords: [sequence, automaton, automaton without counters, automaton with same input symbol,
  reified automaton constraint, sliding cyclic(1) constraint network(1)]
see_also: {no_peak: comparison swapped, valley: generalisation, decreasing: implied by,
  global_contiguity: implied by, increasing: implied by, all_equal_valley_min: implies,
  peak: related}
