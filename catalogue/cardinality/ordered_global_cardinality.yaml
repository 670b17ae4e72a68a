format: 1
purpose: >-
  The items of `values` increase. For each `k`, at most `omax[k]` variables of `x` take `values[k]`
  or a later item of `values`.
origin: Petit and Regin (2009).
synonyms: [ordered_gcc, ordgcc]
categories: [Conj]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(values) + 1}
  values: {type: 'array[int] of int', doc: 'the values that are counted, in increasing order'}
  omax:
    type: 'array[int] of int'
    variable: true
    doc: 'for each value, how many variables may take it or a later one'
let: {n: length(x), m: length(values)}
requires:
  - length(omax) = m
  - forall(k in 1..m - 1)(values[k] < values[k + 1])
formulations:
  tails:
    category: Conj
    doc: One `among` for each tail of the list of values.
    test: forall(k in 1..m)(gc_among(x, {values[j] | j in k..m}) <= omax[k])
size: O(n^2)
examples:
  holds: '[1, 3, 1, 2, 1], [1, 2, 3], [5, 2, 1]'
  fails: '[3, 2, 2], [1, 2, 3], [3, 2, 1]'
all_solutions:
  instance: '[1..3, 1..3, 2..3], [1, 2, 3], [3, 2, 1]'
  solutions:
    - '[1, 1, 2], [1, 2, 3], [3, 2, 1]'
    - '[1, 1, 3], [1, 2, 3], [3, 2, 1]'
    - '[1, 2, 2], [1, 2, 3], [3, 2, 1]'
    - '[1, 2, 3], [1, 2, 3], [3, 2, 1]'
    - '[1, 3, 2], [1, 2, 3], [3, 2, 1]'
    - '[2, 1, 2], [1, 2, 3], [3, 2, 1]'
    - '[2, 1, 3], [1, 2, 3], [3, 2, 1]'
    - '[3, 1, 2], [1, 2, 3], [3, 2, 1]'
typical: [n > 1, m > 1]
symmetries: [{permute: x}]
properties: [{contractible: [values, omax]}]
usage: Where values are penalties, allowing fewer of them the higher they are.
notes: Values that are not listed are free and not counted. The limits in `omax` need not decrease.
phrases:
  - nested limits on high values
  - few large penalties
  - cap how many reach each level
keywords: [value constraint, assignment, arc-consistency, order constraint]
see_also: {global_cardinality: root concept, cumulative: related,
  global_cardinality_low_up: related, increasing_global_cardinality: related}
graph_model:
  for: k in 1..m
  inputs: x
  generator: SELF
  arc: exists(later in k..m)(x[i] = values[later])
  properties: nvertex <= omax[k]
  note: >-
    The published model keeps every variable of at least `values[k]`, even one whose value is not
    listed.
