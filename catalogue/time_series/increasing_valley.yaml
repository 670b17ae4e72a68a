format: 1
purpose: >-
  No valley of the sequence `x` is lower than the valley before it. A valley is a value, or a run of
  equal values, that is lower than the values on both sides of it.
origin: 'A relative of `valley` and `increasing`, from the catalogue.'
categories: ['Auto(1,2)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(1,2)
    doc: Remembers the latest valley, and rejects a next one that is lower.
    automaton:
      over: i in 1..n - 1
      letters:
        fall: x[i] > x[i + 1]
        flat: x[i] = x[i + 1]
        good_rise: x[i] < x[i + 1] /\ x[i] >= latest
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
  holds: '[4, 2, 6, 5, 5, 7, 5, 8]'
  fails: '[8, 5, 7, 4, 8]'
all_solutions:
  instance: '[8, 5..7, 7..8, 6..7, 8]'
  solutions:
    - '[8, 5, 7, 6, 8]'
    - '[8, 5, 7, 7, 8]'
    - '[8, 5, 8, 6, 8]'
    - '[8, 5, 8, 7, 8]'
    - '[8, 6, 7, 6, 8]'
    - '[8, 6, 7, 7, 8]'
    - '[8, 6, 8, 6, 8]'
    - '[8, 6, 8, 7, 8]'
    - '[8, 7, 7, 6, 8]'
    - '[8, 7, 7, 7, 8]'
    - '[8, 7, 8, 7, 8]'
typical: [n >= 7, gc_valley(x) >= 3]
symmetries: [{translate: x}]
properties: [{prefix_contractible: x}, {suffix_contractible: x}]
usage: Making the lows of an oscillating level drift upwards.
picture: sequence
phrases:
  - troughs get shallower
  - higher lows
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  sliding cyclic(1) constraint network(2)]
see_also: {all_equal_valley: implied by, decreasing_valley: related, valley: related}
