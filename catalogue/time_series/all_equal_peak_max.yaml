format: 1
purpose: >-
  Every peak of the sequence `x` equals the greatest value of `x`. A peak is a value, or a run of
  equal values, that is higher than the values on both sides of it.
origin: 'A relative of `peak` and `all_equal`, from the catalogue.'
categories: ['Auto(0,3)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(0,3)
    default: true
    doc: Determines the greatest value. After a rise, the sequence may fall only from there.
    determine:
      extreme: if n = 0 then 0 else max(x) endif
    automaton:
      over: i in 1..n - 1
      letters:
        rise: x[i] < x[i + 1]
        flat: x[i] = x[i + 1]
        fall_from_extreme: x[i] > x[i + 1] /\ x[i] = extreme
        other_fall: otherwise
      states:
        low: {rise: high, any: low}
        high: {rise: high, flat: high, fall_from_extreme: low}
  records:
    category: Auto(1,2)
    unfold: true
    doc: Keeps the greatest value so far. Each peak must be there, and none may be passed later.
    automaton:
      over: i in 1..n - 1
      letters:
        record: x[i] < x[i + 1] /\ x[i + 1] > top
        rise: x[i] < x[i + 1] /\ x[i + 1] <= top
        flat: x[i] = x[i + 1]
        fall_from_top: x[i] > x[i + 1] /\ x[i] = top
        other_fall: otherwise
      counters:
        top: {start: 'x[clamp(1)]', within: lb(x)..ub(x)}
      states:
        start: {record: {to: first, top: 'x[i + 1]'}, rise: first, any: start}
        first: {record: {top: 'x[i + 1]'}, rise: first, flat: first, fall_from_top: past}
        past: {rise: again, flat: past, fall_from_top: past, other_fall: past}
        again: {rise: again, flat: again, fall_from_top: past}
size: O(n)
examples:
  holds: '[1, 5, 5, 2, 3, 5, 1, 4]'
  fails: ['[1, 5, 2, 4, 1]', '[1, 4, 2, 6]']
all_solutions:
  instance: '[1, 2..4, 1, 2..3, 1..2]'
  solutions:
    - '[1, 2, 1, 2, 1]'
    - '[1, 2, 1, 2, 2]'
    - '[1, 3, 1, 2, 2]'
    - '[1, 3, 1, 3, 1]'
    - '[1, 3, 1, 3, 2]'
    - '[1, 4, 1, 2, 2]'
typical: [n >= 5, gc_peak(x) >= 2]
symmetries: [{reverse: x}, {translate: x}]
properties: [{prefix_contractible: x}, {suffix_contractible: x}]
usage: Making a store fill completely before it is drawn on.
notes: >-
  The peaks are compared with the whole sequence, both ends included. The catalogue's published
  counts overlook one end.
picture: sequence
phrases:
  - every local maximum is the global maximum
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  sliding cyclic(1) constraint network(2)]
see_also: {no_peak: implied by, all_equal_peak: implies, all_equal_valley_min: related,
  peak: related}
