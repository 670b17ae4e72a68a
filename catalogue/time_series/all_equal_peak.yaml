format: 1
purpose: >-
  All peaks of the sequence `x` have the same value. A peak is a value, or a run of equal values,
  that is higher than the values on both sides of it.
origin: 'A relative of `peak` and `all_equal`, from the catalogue.'
categories: ['Auto(1,2)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(1,2)
    doc: Remembers the latest peak, and rejects a next one that differs.
    automaton:
      over: i in 1..n - 1
      letters:
        rise: x[i] < x[i + 1]
        flat: x[i] = x[i + 1]
        good_fall: x[i] > x[i + 1] /\ x[i] = latest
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
  holds: '[1, 5, 5, 2, 3, 5, 1, 7]'
  fails: '[1, 5, 2, 4, 1]'
all_solutions:
  instance: '[1, 2..4, 1..2, 2..3, 1]'
  solutions:
    - '[1, 2, 1, 2, 1]'
    - '[1, 2, 2, 2, 1]'
    - '[1, 2, 2, 3, 1]'
    - '[1, 3, 1, 3, 1]'
    - '[1, 3, 2, 2, 1]'
    - '[1, 3, 2, 3, 1]'
    - '[1, 4, 2, 2, 1]'
typical: [n >= 5, gc_peak(x) >= 2]
symmetries: [{reverse: x}, {translate: x}]
properties: [{prefix_contractible: x}, {suffix_contractible: x}]
usage: Making a level climb to the same mark in every cycle.
picture: sequence
phrases:
  - all local maxima have the same height
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  sliding cyclic(1) constraint network(2)]
see_also: {all_equal_peak_max: implied by, decreasing_peak: implies, increasing_peak: implies,
  all_equal_valley: related, peak: related}
