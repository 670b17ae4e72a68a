format: 1
purpose: The value `v` lies between the least and the greatest value of `x`, both included.
origin: The catalogue.
categories: ['Auto(0,2)']
arguments:
  v: {type: var int, doc: the value}
  x: {type: 'array[int] of var int', doc: the variables that enclose it,
    optional: true, absent: nearest}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(0,2)
    doc: Accepts once it has met `v` itself, or variables on both sides of it.
    automaton:
      over: i in 1..n
      letters: {below: 'x[i] < v', equal: 'x[i] = v', above: otherwise}
      states:
        start: {below: all_below, equal: enclosed, above: all_above}
        all_below: {below: all_below, any: enclosed}
        all_above: {above: all_above, any: enclosed}
        enclosed: {any: enclosed}
      accept: enclosed
  extremes:
    category: GenPat
    doc: Compares `v` with the least and the greatest value.
    default: true
    test: if n = 0 then false else min(x) <= v /\ v <= max(x) endif
size: O(n)
examples:
  holds: '5, [7, 2, 9]'
  fails: '1, [7, 2, 9]'
all_solutions:
  instance: '{1, 4}, [1..3, 2..4]'
  solutions:
    - '1, [1, 2]'
    - '1, [1, 3]'
    - '1, [1, 4]'
    - '4, [1, 4]'
    - '4, [2, 4]'
    - '4, [3, 4]'
typical: [n > 1, min(x) < max(x)]
symmetries: [{permute: x}, {translate: [v, x]}, {negate: [v, x]}]
properties: [{extensible: x}]
usage: Keeping a meeting between a person's first and last appointment of the day.
picture: sequence
phrases:
  - a value within the range of the others
  - neither above nor below all
keywords: [automaton, automaton without counters, reified automaton constraint,
  centered cyclic(1) constraint network(1)]
see_also: {and: implied by, deepest_valley: implied by, first_value_diff_0: implied by,
  highest_peak: implied by, in: implied by, maximum: implied by, minimum: implied by}
graph_model:
  - inputs: [v, x]
    generator: PRODUCT
    arc: v >= x[j]
    properties: narc >= 1
  - inputs: [v, x]
    generator: PRODUCT
    arc: v <= x[j]
    properties: narc >= 1
