format: 1
purpose: >-
  Of the variables of `x` whose positions are in the set `s`, exactly `noccurrence[k]` equal
  `values[k]`, for each `k`.
origin: Hoeve and Regin (2006).
synonyms: [open_gcc, ogcc]
categories: [PFD]
arguments:
  s: {type: var set of int, doc: the positions that take part, position_in: x}
  x: {type: 'array[int] of var int', doc: the variables}
  values: {type: 'array[int] of int', doc: the values that are counted}
  noccurrence: {type: 'array[int] of var int', doc: how often each value is taken}
let: {n: length(x), m: length(values), listed: '{v | v in values}'}
requires: [length(noccurrence) = m, card(listed) = m]
restrictions: [s subset 1..n, 'forall(k in 1..m)(noccurrence[k] in 0..n)']
formulations:
  counts:
    category: PFD
    doc: For each value, counts the variables that take part and have it.
    test: forall(k in 1..m)(noccurrence[k] = sum(i in 1..n)(i in s /\ x[i] = values[k]))
size: O(n^2)
examples:
  holds: '{1, 2, 4, 5}, [6, 3, 6, 6, 8], [3, 6], [1, 2]'
  fails: '{1, 2}, [6, 3, 6], [3, 6], [1, 2]'
all_solutions:
  instance: 'set of 1..3, [4, 4..5, 5], [4, 5], [1, 1..2]'
  solutions:
    - '{1, 2}, [4, 5, 5], [4, 5], [1, 1]'
    - '{1, 3}, [4, 4, 5], [4, 5], [1, 1]'
    - '{1, 3}, [4, 5, 5], [4, 5], [1, 1]'
    - '{2, 3}, [4, 4, 5], [4, 5], [1, 1]'
    - '{1, 2, 3}, [4, 5, 5], [4, 5], [1, 2]'
typical: [m > 1, n > m]
symmetries:
  - permute: [values, noccurrence]
  - rename_values: [x, values]
properties: [{determined: noccurrence}]
usage: Counting the shifts of each kind among the staff who are assigned to one site.
phrases:
  - count each value among the selected variables
keywords: [open constraint, value constraint, counting constraint, assignment,
  constraint involving set variables, flow]
see_also: {global_cardinality: hard version, open_alldifferent: specialisation,
  open_global_cardinality_low_up: specialisation, global_cardinality_low_up: related,
  open_among: related, open_atleast: related, open_atmost: related}
graph_model:
  for: k in 1..m
  inputs: x
  generator: SELF
  arc: i in s /\ x[i] = values[k]
  properties: nvertex = noccurrence[k]
