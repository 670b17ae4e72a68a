format: 1
purpose: >-
  The set `x[i]` holds `j` exactly when the set `values[j]` holds `i`. Each `x[i]` has
  `vars_nocc[i]` elements, and each `values[j]` has `vals_nocc[j]`.
origin: 'A relative of `global_cardinality`, from the catalogue.'
synonyms: [sgcc]
categories: [Conj]
arguments:
  x:
    type: 'array[int] of var set of int'
    doc: the values that each variable is given
    position_in: values
  vars_nocc: {type: 'array[int] of var int', doc: the size of each set of `x`}
  values:
    type: 'array[int] of var set of int'
    doc: the variables that each value is given to
    position_in: x
  vals_nocc: {type: 'array[int] of var int', doc: the size of each set of `values`}
let: {n: length(x), m: length(values)}
requires: [length(vars_nocc) = n, length(vals_nocc) = m]
restrictions:
  - forall(i in 1..n)(vars_nocc[i] in 0..m)
  - forall(j in 1..m)(vals_nocc[j] in 0..n)
formulations:
  inverse:
    category: Conj
    doc: The two arrays are inverses, and each set has its size.
    test: >-
      gc_inverse_set(x, values)
      /\ forall(i in 1..n)(vars_nocc[i] = card(x[i]))
      /\ forall(j in 1..m)(vals_nocc[j] = card(values[j]))
size: O(n^2)
examples:
  holds: '[{1, 3}, {3}], [2, 1], [{1}, {}, {1, 2}], [1, 0, 2]'
  fails: '[{1}, {1}], [1, 1], [{1, 2}, {}], [1, 1]'
all_solutions:
  instance: '[set of 1..2, set of {2}], [1..2, 1], [{1}, set of 1..2], [1, 1..2]'
  solutions:
    - '[{1}, {2}], [1, 1], [{1}, {2}], [1, 1]'
    - '[{1, 2}, {2}], [2, 1], [{1}, {1, 2}], [1, 2]'
typical: [n > 1, m > 1]
symmetries: [{swap: [x, values, vars_nocc, vals_nocc]}]
properties: [{determined: vars_nocc}, {determined: vals_nocc}]
usage: Assigning people to projects when the load of each is itself a decision.
notes: An element that is no position of the other array makes the call false.
phrases:
  - many to many assignment with exact counts on both sides
keywords: [decomposition, timetabling constraint, assignment, relation, flow,
  constraint involving set variables]
see_also: {global_cardinality: root concept, symmetric_cardinality: specialisation,
  link_set_to_booleans: related}
graph_model:
  - inputs: [x, values]
    generator: SYMMETRIC_PRODUCT
    arc: j in x[i]
    back: i in values[j]
    properties: [symmetric, narc = sum(s in x ++ values)(card(s))]
    class: bipartite
    note: >-
      Counting the arcs rules out an element that is no position. The published model overlooks
      that, and checks the sizes on the arcs of its one graph, which has none if an array is empty.
  - inputs: x, vars_nocc
    generator: SELF
    arc: card(x[i]) = vars_nocc[i]
    properties: narc = n
  - inputs: values, vals_nocc
    generator: SELF
    arc: card(values[i]) = vals_nocc[i]
    properties: narc = m
