format: 1
purpose: >-
  The sum of `coef[i]`, over those `values[i]` that are in the set `sv`, stands in the relation
  `relop` to `v`.
origin: H. Cambazard.
categories: [Logic]
arguments:
  sv: {type: var set of int, doc: the set}
  values: {type: 'array[int] of int', doc: the values that have a weight}
  coef: {type: 'array[int] of int', doc: the weight of each value}
  relop: {type: string, doc: the comparison}
  v: {type: var int, doc: what the total weight is compared with}
let: {n: length(values)}
requires: [length(coef) = n, 'card({t | t in values}) = n', 'forall(i in 1..n)(coef[i] >= 0)']
root:
  when: n > 0 /\ relop = "="
  post: std_sum_set(values, coef, sv, v)
formulations:
  weights:
    category: Logic
    doc: Adds up the weights of the values that are in the set.
    test: compare(sum(i in 1..n)(coef[i] * (values[i] in sv)), relop, v)
size: O(n)
examples:
  holds: '{2, 9}, [2, 5, 9], [4, 1, 3], "=", 7'
  fails: '{2, 5}, [2, 5, 9], [4, 1, 3], ">", 5'
all_solutions:
  instance: 'set of 1..3, [1, 2, 3], [2, 1, 3], "=", 3..4'
  solutions:
    - '{3}, [1, 2, 3], [2, 1, 3], "=", 3'
    - '{1, 2}, [1, 2, 3], [2, 1, 3], "=", 3'
    - '{2, 3}, [1, 2, 3], [2, 1, 3], "=", 4'
typical: [n > 1, min(coef) > 0]
symmetries: [{permute: [values, coef]}, {rename_values: [sv, values]}]
properties: [{determined: v, when: relop = "="}]
usage: The weight or the price of a chosen set of items.
notes: An element of `sv` that `values` does not list weighs nothing.
phrases:
  - total weight of the elements of a set
  - cost of a chosen subset
keywords: [arithmetic constraint, binary constraint, sum, constraint involving set variables]
see_also: {sum: related, sum_ctr: related}
graph_model:
  inputs: values, coef
  generator: SELF
  arc: values[i] in sv
  weight: coef[i]
  properties: compare(sum_weight_arc, relop, v)
