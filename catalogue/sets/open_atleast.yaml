format: 1
purpose: >-
  Of the variables of `x` whose positions are in the set `s`, at least `number` equal `value`.
origin: 'A relative of `atleast` and `open_global_cardinality`, from the catalogue.'
categories: [Logic]
arguments:
  s: {type: var set of int, doc: the positions that take part, position_in: x}
  number: {type: int, doc: the bound on how many of those variables take the value, variable: true}
  x: {type: 'array[int] of var int', doc: the variables}
  value: {type: int, doc: the value that is counted, variable: true}
let: {n: length(x)}
restrictions: s subset 1..n
formulations:
  count:
    category: Logic
    doc: Counts the variables that take part and have the value.
    test: sum(i in 1..n)(i in s /\ x[i] = value) >= number
size: O(n)
examples:
  holds: '{1, 2, 4}, 2, [6, 3, 6, 6], 6'
  fails: '{1, 2}, 2, [6, 3, 6], 6'
all_solutions:
  instance: 'set of 1..3, 2, [4, 4..5, 4], 4'
  solutions:
    - '{1, 2}, 2, [4, 4, 4], 4'
    - '{1, 3}, 2, [4, 4, 4], 4'
    - '{1, 3}, 2, [4, 5, 4], 4'
    - '{2, 3}, 2, [4, 4, 4], 4'
    - '{1, 2, 3}, 2, [4, 4, 4], 4'
    - '{1, 2, 3}, 2, [4, 5, 4], 4'
typical: [number > 0, number < n]
symmetries: [{decrease: number}, {replace: x, keeping: item = value}]
properties: [{suffix_extensible: x}]
usage: Demanding enough first-aiders among the people who are picked for a trip.
phrases:
  - at least n of the selected variables have a value
keywords: [open constraint, value constraint, at least, constraint involving set variables]
see_also: {open_atmost: comparison swapped, atleast: hard version, open_among: related,
  open_global_cardinality: related}
graph_model:
  inputs: x
  generator: SELF
  arc: i in s /\ x[i] = value
  properties: narc >= number
