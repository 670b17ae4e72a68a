format: 1
purpose: >-
  The sum of the variables of `x` stands in the relation `relop` to `v`. The sum of no variables is
  0.
origin: Arithmetic constraint.
synonyms: [constant_sum, sum, linear, scalar_product]
categories: [RIC]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: 0}
  relop: {type: string, doc: the comparison}
  v: {type: var int, doc: what the sum is compared with}
formulations:
  linear:
    category: RIC
    doc: Solvers reify a linear comparison themselves.
    test: compare(sum(x), relop, v)
size: O(n)
reach: 100000000
examples:
  holds: '[3, -1, 5], "=", 7'
  fails: '[3, 4], "<", 7'
all_solutions:
  instance: '[1..3, 0..2, 1], "=", 4..5'
  solutions:
    - '[1, 2, 1], "=", 4'
    - '[2, 1, 1], "=", 4'
    - '[2, 2, 1], "=", 5'
    - '[3, 0, 1], "=", 4'
    - '[3, 1, 1], "=", 5'
typical: [length(x) > 1, min(x) < max(x), relop != "!="]
symmetries: [{permute: x}, {negate: [x, v], when: relop = "="}]
properties:
  - contractible: x
    when: (relop = "<" \/ relop = "<=") /\ forall(i in index_set(x))(x[i] >= 0)
  - contractible: x
    when: (relop = ">" \/ relop = ">=") /\ forall(i in index_set(x))(x[i] <= 0)
  - determined: v
    when: relop = "="
usage: Budgets, capacities and demands.
phrases:
  - add up the variables
  - total of an array equals or is at most a value
  - sum to a target
  - magic square rows, kakuro
  - total is exactly a given number
  - the values sum up to at most a limit
known_as: {XCSP3: sum}
keywords: [arithmetic constraint, sum, regret based heuristics,
  regret based heuristics in matrix problems]
see_also: {interval_and_sum: assignment dimension added, arith_sliding: implied by,
  scalar_product: generalisation, sliding_sum: system of constraints, increasing_sum: related,
  product_ctr: related, range_ctr: related, sum: related}
graph_model:
  inputs: x
  generator: SELF
  arc: true
  weight: x[i]
  properties: compare(sum_weight_arc, relop, v)
