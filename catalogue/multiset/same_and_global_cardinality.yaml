format: 1
purpose: >-
  The arrays `x` and `y` take only values from `values`, and each of them holds `values[k]` exactly
  `noccurrence[k]` times.
origin: The catalogue.
synonyms: [sgcc, same_gcc, same_and_gcc, swc, same_with_cardinalities]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
  values: {type: 'array[int] of int', doc: the allowed values}
  noccurrence: {type: 'array[int] of var int', doc: how often each value occurs in either array}
let:
  n: length(x)
  m: length(values)
  cover: '{t | t in values}'
requires: [length(y) = n, length(noccurrence) = m, card(cover) = m]
restrictions: forall(k in 1..m)(noccurrence[k] in 0..n)
root:
  post: >-
    forall(v in x ++ y)(v in cover) /\ sum(noccurrence) = n
    /\ gc_global_cardinality(x, values, noccurrence)
    /\ gc_global_cardinality(y, values, noccurrence)
  when: n > 0 /\ m > 0
formulations:
  counts:
    category: GenPat
    doc: >-
      Counts each listed value in both arrays. As no other value is allowed, that makes them the
      same.
    determine:
      in_x:
        for: k in 1..m
        value: sum(i in 1..n)(x[i] = values[k])
      in_y:
        for: k in 1..m
        value: sum(i in 1..n)(y[i] = values[k])
    test: >-
      forall(v in x ++ y)(v in cover) /\ forall(k in 1..m)(noccurrence[k] = in_x[k]
      /\ noccurrence[k] = in_y[k]) /\ sum(noccurrence) = n
    measures: >-
      forall(v in x ++ y)(v in cover)
      /\ forall(k in 1..m)(noccurrence[k] = in_x[k] /\ noccurrence[k] = in_y[k])
size: O(n^2)
examples:
  holds: '[2, 6, 2, 5], [5, 2, 2, 6], [2, 5, 6], [2, 1, 1]'
  fails: '[2, 6], [6, 2], [2, 5], [1, 0]'
all_solutions:
  instance: '[1..2, 2], [1..3, 1..2], [1, 2], [0..1, 1..2]'
  solutions:
    - '[1, 2], [1, 2], [1, 2], [1, 1]'
    - '[1, 2], [2, 1], [1, 2], [1, 1]'
    - '[2, 2], [2, 2], [1, 2], [0, 2]'
typical: [m > 1, n > m]
symmetries:
  - {swap: [x, y]}
  - {permute: x}
  - {permute: y}
  - {permute: [values, noccurrence]}
  - {rename_values: [x, y, values]}
properties: [{determined: noccurrence}]
usage: Pairing two kinds of staff by day, while counting the pairs on each day.
notes: >-
  The catalogue says that an item of `values` may be removed, but then the variables that take it
  have no allowed value.
phrases:
  - two arrays with the same given counts of each value
keywords: [constraint between two collections of variables, value constraint, permutation,
  multiset, equality between multisets, assignment, demand profile, flow]
see_also: {global_cardinality: implies, same: implies,
  same_and_global_cardinality_low_up: specialisation, k_alldifferent: related}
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
    properties: nvertex = noccurrence[k]
