format: 1
purpose: >-
  Every valley of the sequence `x` equals the least value of `x`. A valley is a value, or a run of
  equal values, that is lower than the values on both sides of it.
origin: 'A relative of `valley` and `all_equal`, from the catalogue.'
categories: ['Auto(0,3)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(0,3)
    default: true
    doc: Determines the least value. After a fall, the sequence may rise only from there.
    determine:
      extreme: if n = 0 then 0 else min(x) endif
    automaton:
      over: i in 1..n - 1
      letters:
        fall: x[i] > x[i + 1]
        flat: x[i] = x[i + 1]
        rise_from_extreme: x[i] < x[i + 1] /\ x[i] = extreme
        other_rise: otherwise
      states:
        high: {fall: low, any: high}
        low: {fall: low, flat: low, rise_from_extreme: high}
  records:
    category: Auto(1,2)
    unfold: true
    doc: Keeps the least value so far. Each valley must be there, and none may be passed later.
    automaton:
      over: i in 1..n - 1
      letters:
        record: x[i] > x[i + 1] /\ x[i + 1] < bottom
        fall: x[i] > x[i + 1] /\ x[i + 1] >= bottom
        flat: x[i] = x[i + 1]
        rise_from_bottom: x[i] < x[i + 1] /\ x[i] = bottom
        other_rise: otherwise
      counters:
        bottom: {start: 'x[clamp(1)]', within: lb(x)..ub(x)}
      states:
        start: {record: {to: first, bottom: 'x[i + 1]'}, fall: first, any: start}
        first: {record: {bottom: 'x[i + 1]'}, fall: first, flat: first, rise_from_bottom: past}
        past: {fall: again, flat: past, rise_from_bottom: past, other_rise: past}
        again: {fall: again, flat: again, rise_from_bottom: past}
size: O(n)
examples:
  holds: '[8, 4, 4, 7, 6, 4, 8, 5]'
  fails: ['[8, 4, 7, 5, 8]', '[8, 5, 7, 3]']
all_solutions:
  instance: '[8, 5..7, 8, 6..7, 7..8]'
  solutions:
    - '[8, 5, 8, 7, 7]'
    - '[8, 6, 8, 6, 7]'
    - '[8, 6, 8, 6, 8]'
    - '[8, 6, 8, 7, 7]'
    - '[8, 7, 8, 7, 7]'
    - '[8, 7, 8, 7, 8]'
typical: [n >= 5, gc_valley(x) >= 2]
symmetries: [{reverse: x}, {translate: x}]
properties: [{prefix_contractible: x}, {suffix_contractible: x}]
usage: Making a store empty completely before it is refilled.
notes: >-
  The valleys are compared with the whole sequence, both ends included. The catalogue's published
  counts overlook one end.
picture: sequence
phrases:
  - every local minimum is the global minimum
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  sliding cyclic(1) constraint network(2)]
see_also: {no_valley: implied by, all_equal_valley: implies, all_equal_peak_max: related,
  valley: related}
