format: 1
purpose: >-
  The arrays `x` and `y` hold the same values equally often, all of them from `values`, and each
  array holds `values[k]` from `omin[k]` to `omax[k]` times.
origin: 'A relative of `same` and `global_cardinality_low_up`, from the catalogue.'
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
  values: {type: 'array[int] of int', doc: the allowed values}
  omin: {type: 'array[int] of int', doc: how often each value occurs at least, variable: true}
  omax: {type: 'array[int] of int', doc: how often each value occurs at most, variable: true}
let:
  n: length(x)
  m: length(values)
  cover: '{t | t in values}'
requires: [length(y) = n, length(omin) = m, length(omax) = m, card(cover) = m]
formulations:
  counts:
    category: GenPat
    doc: Counts each listed value in `x`, bounds the counts, and asks the same counts of `y`.
    determine:
      in_x:
        for: k in 1..m
        value: sum(i in 1..n)(x[i] = values[k])
    test: >-
      forall(k in 1..m)(in_x[k] in omin[k]..omax[k])
      /\ gc_same_and_global_cardinality(x, y, values, in_x)
size: O(n^2)
examples:
  holds: '[2, 6, 2, 5], [5, 2, 2, 6], [2, 5, 6], [1, 0, 1], [2, 1, 3]'
  fails: '[2, 2], [2, 2], [2, 5], [0, 0], [1, 2]'
all_solutions:
  instance: '[1..2, 1..2], [1..3, 1..2], [1, 2], [0, 1], [1, 2]'
  solutions:
    - '[1, 2], [1, 2], [1, 2], [0, 1], [1, 2]'
    - '[1, 2], [2, 1], [1, 2], [0, 1], [1, 2]'
    - '[2, 1], [1, 2], [1, 2], [0, 1], [1, 2]'
    - '[2, 1], [2, 1], [1, 2], [0, 1], [1, 2]'
    - '[2, 2], [2, 2], [1, 2], [0, 1], [1, 2]'
typical: [m > 1, n > m]
symmetries:
  - {swap: [x, y]}
  - {permute: x}
  - {permute: y}
  - {permute: [values, omin, omax]}
  - {rename_values: [x, y, values]}
  - {decrease: omin}
  - {increase: omax}
usage: Pairing two kinds of staff by day, with limits on the pairs of each day.
notes: >-
  The catalogue says that an item of `values` may be removed, but then the variables that take it
  have no allowed value.
phrases:
  - two arrays with equal counts within bounds
  - pair doctors and nurses by shift
keywords: [constraint between two collections of variables, value constraint, permutation,
  multiset, equality between multisets, assignment, demand profile, bound-consistency,
  arc-consistency, flow]
see_also: {same_and_global_cardinality: generalisation, global_cardinality_low_up: implies,
  global_cardinality_low_up_no_loop: implies, same: implies}
graph_model:
  - inputs: [x, y]
    generator: PRODUCT
    arc: x[i] = y[j] /\ x[i] in cover
    properties: [nsource = n, nsink = n]
    components: nsource = nsink
    note: The published model also matches values that are not in `values`.
  - for: k in 1..m
    inputs: x
    generator: SELF
    arc: x[i] = values[k]
    properties: ['nvertex >= omin[k]', 'nvertex <= omax[k]']
