format: 1
purpose: >-
  Item `i` is assigned to position `index[i]` of `entries` and weighs `weight[i]`, which may be
  negative. Each variable of `entries` is the total weight of the items assigned to it.
origin: N. Beldiceanu.
categories: [GenPat]
arguments:
  index:
    type: 'array[int] of var int'
    doc: the position that each item is assigned to
    position_in: entries
  weight: {type: 'array[int] of var int', doc: the weight of each item}
  entries: {type: 'array[int] of var int', doc: the total weight at each position}
let: {n: length(index), m: length(entries)}
requires: length(weight) = n
restrictions: forall(i in 1..n)(index[i] in 1..m)
formulations:
  totals:
    category: GenPat
    doc: Determines the total weight at each position, then compares it.
    determine:
      total: {for: j in 1..m, value: 'sum(i in 1..n where index[i] = j)(weight[i])'}
    test: forall(j in 1..m)(entries[j] = total[j])
size: O(n^2)
reach: 100000000
examples:
  holds: '[3, 1, 3], [5, 2, -1], [2, 0, 4]'
  fails: '[1, 1], [5, 2], [7, 1]'
all_solutions:
  instance: '[1..2, 1..2], [1..2, -1], [-1..1, 0..2]'
  solutions:
    - '[1, 1], [1, -1], [0, 0]'
    - '[1, 1], [2, -1], [1, 0]'
    - '[2, 1], [1, -1], [-1, 1]'
    - '[2, 1], [2, -1], [-1, 2]'
    - '[2, 2], [1, -1], [0, 0]'
    - '[2, 2], [2, -1], [0, 1]'
usually_fixed: [weight]
typical: [n > 1, m > 1, min(index) < max(index), min(entries) < max(entries)]
symmetries: [{permute: [index, weight]}, {negate: [weight, entries]}]
properties: [{determined: entries}]
usage: The load of each bin or the balance of each account, when the amounts are variables too.
notes: A position without items has the total 0, which the catalogue's graph model does not enforce.
phrases:
  - sum grouped by index
  - total of each account
  - scatter add
  - loads with negative weights
keywords: [assignment, variable indexing, variable subscript]
see_also: {elements_alldifferent: implied by, bin_packing: specialisation,
  bin_packing_capa: specialisation}
graph_model:
  for: k in 1..m
  inputs: index, weight
  generator: SELF
  arc: index[i] = k
  weight: weight[i]
  properties: sum_weight_arc = entries[k]
  note: >-
    The published model says nothing of a position to which no item is assigned, whose total must be
    0.
