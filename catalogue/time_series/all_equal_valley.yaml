format: 1
purpose: >-
  All valleys of the sequence `x` have the same value. A valley is a value, or a run of equal
  values, that is lower than the values on both sides of it.
origin: 'A relative of `valley` and `all_equal`, from the catalogue.'
categories: ['Auto(1,2)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(1,2)
    doc: Remembers the latest valley, and rejects a next one that differs.
    automaton:
      over: i in 1..n - 1
      letters:
        fall: x[i] > x[i + 1]
        flat: x[i] = x[i + 1]
        good_rise: x[i] < x[i + 1] /\ x[i] = latest
        bad_rise: otherwise
      counters:
        latest: {start: 'x[clamp(1)]', within: lb(x)..ub(x)}
      states:
        start: {fall: first, any: start}
        first: {fall: first, flat: first, any: {to: high, latest: 'x[i]'}}
        high: {fall: low, any: high}
        low: {fall: low, flat: low, good_rise: {to: high, latest: 'x[i]'}}
size: O(n)
examples:
  holds: '[8, 4, 4, 7, 6, 4, 8, 2]'
  fails: '[8, 4, 7, 5, 8]'
all_solutions:
  instance: '[8, 5..7, 7..8, 6..7, 8]'
  solutions:
    - '[8, 5, 7, 7, 8]'
    - '[8, 6, 7, 6, 8]'
    - '[8, 6, 7, 7, 8]'
    - '[8, 6, 8, 6, 8]'
    - '[8, 7, 7, 6, 8]'
    - '[8, 7, 7, 7, 8]'
    - '[8, 7, 8, 7, 8]'
typical: [n >= 5, gc_valley(x) >= 2]
symmetries: [{reverse: x}, {translate: x}]
properties: [{prefix_contractible: x}, {suffix_contractible: x}]
usage: Making a level drop to the same mark in every cycle.
picture: sequence
phrases:
  - all local minima have the same depth
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  sliding cyclic(1) constraint network(2)]
see_also: {all_equal_valley_min: implied by, decreasing_valley: implies,
  increasing_valley: implies, all_equal_peak: related, valley: related}
