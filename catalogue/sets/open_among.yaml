format: 1
purpose: >-
  Of the variables of `x` whose positions are in the set `s`, exactly `nvar` take a value in
  `values`.
origin: 'A relative of `among` and `open_global_cardinality`, from the catalogue.'
categories: [PFD]
arguments:
  s: {type: var set of int, doc: the positions that take part, position_in: x}
  nvar: {type: var int, doc: how many of those variables take one of the values}
  x: {type: 'array[int] of var int', doc: the variables}
  values: {type: set of int, doc: the values that count}
let: {n: length(x)}
restrictions: [s subset 1..n, nvar in 0..n]
function: nvar
formulations:
  count:
    category: PFD
    doc: Counts the variables that take part and have one of the values.
    test: nvar = sum(i in 1..n)(i in s /\ x[i] in values)
size: O(n)
examples:
  holds: '{1, 2, 4}, 2, [6, 3, 6, 8], {6, 8}'
  fails: '{1, 2}, 2, [6, 3, 6], {6}'
all_solutions:
  instance: 'set of 1..3, 2, [4, 4..5, 6], {4, 6}'
  solutions:
    - '{1, 2}, 2, [4, 4, 6], {4, 6}'
    - '{1, 3}, 2, [4, 4, 6], {4, 6}'
    - '{1, 3}, 2, [4, 5, 6], {4, 6}'
    - '{2, 3}, 2, [4, 4, 6], {4, 6}'
    - '{1, 2, 3}, 2, [4, 5, 6], {4, 6}'
typical: [nvar > 0, nvar < n, card(values) > 1]
symmetries: [{replace: x, keeping: item in values}]
properties: [{determined: nvar}, {suffix_contractible: x, when: nvar = 0}]
usage: Counting the urgent orders among those that are accepted, when acceptance is a decision too.
phrases:
  - count the selected variables with a value in a set
keywords: [open constraint, value constraint, counting constraint,
  constraint involving set variables, functional dependency]
see_also: {among: hard version, open_atleast: related, open_atmost: related,
  open_global_cardinality: related}
graph_model:
  inputs: x
  generator: SELF
  arc: i in s /\ x[i] in values
  properties: narc = nvar
