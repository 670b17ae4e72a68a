format: 1
purpose: >-
  The variables of `x` take values from `values`, and `cost` is the sum of the weights of the values
  in use, each counted once.
origin: 'Beldiceanu, Carlsson and Thiel (2002).'
synonyms: [swdv]
categories: [PFD]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
  values: {type: 'array[int] of int', doc: the allowed values}
  weight: {type: 'array[int] of int', doc: the weight of each value}
  cost: {type: var int, doc: the total weight of the values in use}
let:
  n: length(x)
  m: length(values)
  cover: '{t | t in values}'
requires: [length(weight) = m, card(cover) = m, forall(w in weight)(w >= 0)]
restrictions: ['forall(i in 1..n)(x[i] in cover)', cost >= 0]
function: cost
root:
  when: n > 0 /\ dom(x) subset cover /\ sum(weight) <= 1000000
  within: 0..sum(weight)
  determine:
    takes:
      doc: >-
        Leaves no variable out, so that `used` has the very literals of a decomposed `nvalue`. With
        two sets of them, Chuffed learns far less where the domains have gaps.
      for: k in 1..m, i in 1..n
      value: x[i] = values[k]
    used: {for: k in 1..m, value: 'exists(row(takes, k))'}
    least:
      doc: Each value in use costs at least this, and `nvalue` knows early how many it takes.
      value: min(weight)
  post: >-
    cost = sum(k in 1..m)(weight[k] * used[k]) /\ if least > 0 then cost >= least * gc_nvalue(x) +
    sum(k in 1..m)((weight[k] - least) * used[k]) else true endif
formulations:
  used:
    category: PFD
    doc: Determines which values are in use, and adds their weights.
    determine:
      used:
        for: k in 1..m
        value: exists(i in 1..n)(x[i] = values[k])
    test: cost = sum(k in 1..m)(weight[k] * used[k])
size: O(n^2)
examples:
  holds: '[3, 1, 3, 3], [1, 2, 3], [4, 2, 5], 9'
  fails: '[1, 1], [1, 2], [4, 2], 8'
all_solutions:
  instance: '[1..3, 1..3], [1, 2, 3], [2, 1, 3], 2..3'
  solutions:
    - '[1, 1], [1, 2, 3], [2, 1, 3], 2'
    - '[1, 2], [1, 2, 3], [2, 1, 3], 3'
    - '[2, 1], [1, 2, 3], [2, 1, 3], 3'
    - '[3, 3], [1, 2, 3], [2, 1, 3], 3'
typical: [n > 1, m > 1, min(weight) < max(weight)]
symmetries: [{permute: x}, {permute: [values, weight]}, {rename_values: [x, values]}]
properties: [{determined: cost}]
usage: The fixed cost of the warehouses that are opened to serve some customer.
phrases:
  - fixed charge for each value in use
  - facility or warehouse location opening costs
  - setup cost paid once
  - weighted set cover
keywords: [cost filtering constraint, assignment, relaxation, domination, weighted assignment,
  facilities location problem, functional dependency, pure functional dependency]
see_also: {nvalue: attached to cost variant, global_cardinality_with_costs: related,
  minimum_weight_alldifferent: related, weighted_partial_alldiff: related}
graph_model:
  inputs: [x, 'values, weight']
  generator: PRODUCT
  arc: x[i] = values[j]
  properties:
    - nsource = n
    - sum(k in sinks)(weight[k]) = cost
  class: [acyclic, bipartite, no_loop]
