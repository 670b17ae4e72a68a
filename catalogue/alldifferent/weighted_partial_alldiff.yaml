format: 1
purpose: >-
  The variables of `x` take values from `values`, all different except for `undefined`, and `cost`
  is the sum of the weights of the values that they take.
origin: Thiel (2004).
synonyms: [weighted_partial_alldifferent, weighted_partial_alldistinct, wpa]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
  undefined: {type: int, doc: the value that may be repeated}
  values: {type: 'array[int] of int', doc: the allowed values}
  weight: {type: 'array[int] of int', doc: the weight of each value}
  cost: {type: var int, doc: the total weight}
let:
  n: length(x)
  m: length(values)
  cover: '{t | t in values}'
requires:
  - m > 0
  - length(weight) = m
  - card(cover) = m
  - exists(k in 1..m)(values[k] = undefined /\ weight[k] = 0)
restrictions: forall(i in 1..n)(x[i] in cover)
function: cost
formulations:
  taken:
    category: GenPat
    doc: Determines which values are taken; each counts once, and may be taken only once.
    determine:
      taken:
        for: k in 1..m
        value: exists(i in 1..n)(x[i] = values[k])
    test: >-
      cost = sum(k in 1..m)(weight[k] * taken[k])
      /\ forall(k in 1..m where values[k] != undefined)(sum(i in 1..n)(x[i] = values[k]) <= 1)
size: O(n^2)
examples:
  holds: '[3, 0, 1, 0], 0, [0, 1, 2, 3], [0, 4, 2, 5], 9'
  fails: '[1, 1], 0, [0, 1], [0, 4], 8'
all_solutions:
  instance: '[0..2, 0..2], 0, [0, 1, 2], [0, 2, 1], 1..3'
  solutions:
    - '[0, 1], 0, [0, 1, 2], [0, 2, 1], 2'
    - '[0, 2], 0, [0, 1, 2], [0, 2, 1], 1'
    - '[1, 0], 0, [0, 1, 2], [0, 2, 1], 2'
    - '[1, 2], 0, [0, 1, 2], [0, 2, 1], 3'
    - '[2, 0], 0, [0, 1, 2], [0, 2, 1], 1'
    - '[2, 1], 0, [0, 1, 2], [0, 2, 1], 3'
typical: [exists(v in x)(v = undefined), n <= m + 2]
symmetries: [{permute: x}, {permute: [values, weight]}, {rename_values: [x, undefined, values]}]
properties: [{determined: cost}]
usage: Choosing which jobs to do for the best profit, when workers may stay idle.
notes: >-
  The catalogue wants `undefined` listed with weight 0; that is read as a demand on the fixed data.
phrases:
  - partial assignment of distinct values with weights
  - profit of the values taken, with some variables undefined
keywords: [cost filtering constraint, soft constraint, all different, assignment, relaxation,
  joker value, weighted assignment, subset sum, functional dependency]
see_also: {alldifferent: attached to cost variant, alldifferent_except_0: attached to cost variant,
  global_cardinality_with_costs: related, minimum_weight_alldifferent: related,
  soft_alldifferent_var: related, sum_of_weights_of_distinct_values: related}
graph_model:
  inputs: [x, 'values, weight']
  generator: PRODUCT
  arc: x[i] != undefined /\ x[i] = values[j]
  properties: [max_id <= 1, 'sum(k in sinks)(weight[k]) = cost']
  class: [acyclic, bipartite, no_loop]
