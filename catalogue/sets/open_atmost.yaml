format: 1
purpose: Of the variables of `x` whose positions are in the set `s`, at most `number` equal `value`.
origin: 'A relative of `atmost` and `open_global_cardinality`, from the catalogue.'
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
    test: sum(i in 1..n)(i in s /\ x[i] = value) <= number
size: O(n)
examples:
  holds: '{1, 2, 4}, 1, [6, 3, 6, 8], 6'
  fails: '{1, 3}, 1, [6, 3, 6], 6'
all_solutions:
  instance: 'set of 1..3, 1, [4, 4..5, 4], 4'
  solutions:
    - '{}, 1, [4, 4, 4], 4'
    - '{}, 1, [4, 5, 4], 4'
    - '{1}, 1, [4, 4, 4], 4'
    - '{1}, 1, [4, 5, 4], 4'
    - '{2}, 1, [4, 4, 4], 4'
    - '{2}, 1, [4, 5, 4], 4'
    - '{3}, 1, [4, 4, 4], 4'
    - '{3}, 1, [4, 5, 4], 4'
    - '{1, 2}, 1, [4, 5, 4], 4'
    - '{2, 3}, 1, [4, 5, 4], 4'
typical: [number > 0, number < n]
symmetries: [{increase: number}, {replace: x, keeping: item = value}]
properties: [{suffix_contractible: x}]
usage: Limiting how many of the accepted jobs go to one machine.
phrases:
  - at most n of the selected variables have a value
keywords: [open constraint, value constraint, at most, constraint involving set variables]
see_also: {open_atleast: comparison swapped, atmost: hard version, open_among: related,
  open_global_cardinality: related}
graph_model:
  inputs: x
  generator: SELF
  arc: i in s /\ x[i] = value
  properties: narc <= number
