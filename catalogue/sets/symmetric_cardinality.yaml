format: 1
purpose: >-
  The set `x[i]` holds `j` exactly when the set `values[j]` holds `i`. Each `x[i]` has from
  `vars_l[i]` to `vars_u[i]` elements, and each `values[j]` from `vals_l[j]` to `vals_u[j]`.
origin: 'A relative of `global_cardinality`, from the catalogue.'
categories: [Conj]
arguments:
  x:
    type: 'array[int] of var set of int'
    doc: the values that each variable is given
    position_in: values
  vars_l: {type: 'array[int] of int', doc: the least size of each set of `x`, variable: true}
  vars_u: {type: 'array[int] of int', doc: the greatest size of each set of `x`, variable: true}
  values:
    type: 'array[int] of var set of int'
    doc: the variables that each value is given to
    position_in: x
  vals_l: {type: 'array[int] of int', doc: the least size of each set of `values`, variable: true}
  vals_u: {type: 'array[int] of int', doc: the greatest size of each set of `values`,
    variable: true}
let: {n: length(x), m: length(values)}
requires: [length(vars_l) = n, length(vars_u) = n, length(vals_l) = m, length(vals_u) = m]
formulations:
  inverse:
    category: Conj
    doc: The two arrays are inverses, and each set has an allowed size.
    test: >-
      gc_inverse_set(x, values)
      /\ forall(i in 1..n)(card(x[i]) in vars_l[i]..vars_u[i])
      /\ forall(j in 1..m)(card(values[j]) in vals_l[j]..vals_u[j])
size: O(n^2)
examples:
  holds: '[{1, 3}, {3}], [1, 1], [2, 2], [{1}, {}, {1, 2}], [0, 0, 1], [1, 1, 2]'
  fails: '[{1}, {1}], [1, 1], [2, 2], [{1, 2}, {}], [0, 0], [1, 1]'
all_solutions:
  instance: '[set of 1..2, set of {2}], [1, 0], [2, 1], [set of {1}, set of 1..2], [0, 1], [1, 2]'
  solutions:
    - '[{1}, {2}], [1, 0], [2, 1], [{1}, {2}], [0, 1], [1, 2]'
    - '[{2}, {}], [1, 0], [2, 1], [{}, {1}], [0, 1], [1, 2]'
    - '[{2}, {2}], [1, 0], [2, 1], [{}, {1, 2}], [0, 1], [1, 2]'
    - '[{1, 2}, {}], [1, 0], [2, 1], [{1}, {1}], [0, 1], [1, 2]'
    - '[{1, 2}, {2}], [1, 0], [2, 1], [{1}, {1, 2}], [0, 1], [1, 2]'
typical: [n > 1, m > 1]
symmetries:
  - swap: [x, values, vars_l, vals_l, vars_u, vals_u]
  - decrease: [vars_l, vals_l]
  - increase: [vars_u, vals_u]
usage: >-
  Assigning people to projects, with bounds on both the projects of a person and the people of a
  project.
notes: An element that is no position of the other array makes the call false.
phrases:
  - many to many assignment with bounds on both sides
  - reviewers and papers
  - students and courses
keywords: [decomposition, timetabling constraint, assignment, relation, flow, bipartite matching,
  constraint involving set variables]
see_also: {symmetric_gcc: generalisation, global_cardinality: root concept,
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
  - inputs: x, vars_l, vars_u
    generator: SELF
    arc: card(x[i]) in vars_l[i]..vars_u[i]
    properties: narc = n
  - inputs: values, vals_l, vals_u
    generator: SELF
    arc: card(values[i]) in vals_l[i]..vals_u[i]
    properties: narc = m
