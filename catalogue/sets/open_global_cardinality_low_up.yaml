format: 1
purpose: >-
  Of the variables of `x` whose positions are in the set `s`, at least `omin[k]` and at most
  `omax[k]` equal `values[k]`, for each `k`.
origin: Hoeve and Regin (2006).
categories: [Logic]
arguments:
  s: {type: var set of int, doc: the positions that take part, position_in: x}
  x: {type: 'array[int] of var int', doc: the variables}
  values: {type: 'array[int] of int', doc: the values that are counted}
  omin: {type: 'array[int] of int', doc: how often each value must be taken, variable: true}
  omax: {type: 'array[int] of int', doc: how often each value may be taken, variable: true}
let: {n: length(x), m: length(values), listed: '{v | v in values}'}
requires: [length(omin) = m, length(omax) = m, card(listed) = m]
restrictions: s subset 1..n
formulations:
  counts:
    category: Logic
    doc: For each value, counts the variables that take part and have it.
    determine:
      taken: {for: k in 1..m, value: 'sum(i in 1..n)(i in s /\ x[i] = values[k])'}
    test: forall(k in 1..m)(omin[k] <= taken[k] /\ taken[k] <= omax[k])
size: O(n^2)
examples:
  holds: '{1, 2, 4, 5}, [6, 3, 6, 6, 8], [3, 6], [1, 0], [3, 2]'
  fails: '{1, 3}, [6, 3, 6], [3, 6], [1, 0], [3, 2]'
all_solutions:
  instance: 'set of 1..3, [4, 4..5, 5], [4, 5], [1, 1], [1, 2]'
  solutions:
    - '{1, 2}, [4, 5, 5], [4, 5], [1, 1], [1, 2]'
    - '{1, 3}, [4, 4, 5], [4, 5], [1, 1], [1, 2]'
    - '{1, 3}, [4, 5, 5], [4, 5], [1, 1], [1, 2]'
    - '{2, 3}, [4, 4, 5], [4, 5], [1, 1], [1, 2]'
    - '{1, 2, 3}, [4, 5, 5], [4, 5], [1, 1], [1, 2]'
typical: [m > 1, n > m]
symmetries:
  - permute: [values, omin, omax]
  - rename_values: [x, values]
  - decrease: omin
  - increase: omax
usage: Bounding the shifts of each kind among the staff who are assigned to one site.
phrases:
  - bounds on each value among the selected variables
keywords: [open constraint, value constraint, counting constraint, assignment,
  constraint involving set variables, flow]
see_also: {open_global_cardinality: generalisation, global_cardinality_low_up: hard version,
  open_alldifferent: specialisation, global_cardinality: related}
graph_model:
  for: k in 1..m
  inputs: x
  generator: SELF
  arc: i in s /\ x[i] = values[k]
  properties: ['nvertex >= omin[k]', 'nvertex <= omax[k]']
