format: 1
purpose: >-
  No peak of the sequence `x` is higher than the peak before it. A peak is a value, or a run of
  equal values, that is higher than the values on both sides of it.
origin: 'A relative of `peak` and `decreasing`, from the catalogue.'
categories: ['Auto(1,2)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(1,2)
    doc: Remembers the latest peak, and rejects a next one that is higher.
    automaton:
      over: i in 1..n - 1
      letters:
        rise: x[i] < x[i + 1]
        flat: x[i] = x[i + 1]
        good_fall: x[i] > x[i + 1] /\ x[i] <= latest
        bad_fall: otherwise
      counters:
        latest: {start: 'x[clamp(1)]', within: lb(x)..ub(x)}
      states:
        start: {rise: first, any: start}
        first: {rise: first, flat: first, any: {to: low, latest: 'x[i]'}}
        low: {rise: high, any: low}
        high: {rise: high, flat: high, good_fall: {to: low, latest: 'x[i]'}}
size: O(n)
examples:
  holds: '[5, 7, 3, 4, 4, 2, 4, 1]'
  fails: '[1, 4, 2, 5, 1]'
all_solutions:
  instance: '[1, 2..4, 1..2, 2..3, 1]'
  solutions:
    - '[1, 2, 1, 2, 1]'
    - '[1, 2, 2, 2, 1]'
    - '[1, 2, 2, 3, 1]'
    - '[1, 3, 1, 2, 1]'
    - '[1, 3, 1, 3, 1]'
    - '[1, 3, 2, 2, 1]'
    - '[1, 3, 2, 3, 1]'
    - '[1, 4, 1, 2, 1]'
    - '[1, 4, 1, 3, 1]'
    - '[1, 4, 2, 2, 1]'
    - '[1, 4, 2, 3, 1]'
typical: [n >= 7, gc_peak(x) >= 3]
symmetries: [{translate: x}]
properties: [{prefix_contractible: x}, {suffix_contractible: x}]
usage: Making the highs of an oscillating level drift downwards.
picture: sequence
phrases:
  - peaks get lower
  - damped oscillation
  - lower highs
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  sliding cyclic(1) constraint network(2)]
see_also: {all_equal_peak: implied by, increasing_peak: related, peak: related}
