format: 1
purpose: >-
  A knapsack holds `xs[i]` items of each kind `i`. Together they weigh `total_weight` and bring in
  `total_profit`.
origin: MiniZinc's `knapsack`; it is not in the catalogue.
categories: [PFD]
arguments:
  weight: {type: 'array[int] of int', doc: the weight of one item of each kind,
    variable: true, optional: true, absent: 0}
  profit: {type: 'array[int] of int', doc: the profit of one item of each kind,
    variable: true, optional: true, absent: 0}
  xs: {type: 'array[int] of var int', doc: how many items of each kind are packed,
    optional: true, absent: 0}
  total_weight: {type: var int, doc: the weight of all packed items}
  total_profit: {type: var int, doc: the profit of all packed items}
let: {n: length(xs)}
requires:
  - length(weight) = n /\ length(profit) = n
  - forall(i in 1..n)(weight[i] >= 0 /\ profit[i] >= 0)
restrictions: forall(i in 1..n)(xs[i] >= 0)
root: {post: 'std_knapsack(weight, profit, xs, total_weight, total_profit)', when: n > 0}
formulations:
  sums:
    category: PFD
    doc: Adds up the weights and the profits.
    test: >-
      total_weight = sum(i in 1..n)(weight[i] * xs[i])
      /\ total_profit = sum(i in 1..n)(profit[i] * xs[i])
size: O(n)
reach: 10000000
examples:
  holds: '[4, 3, 5], [7, 2, 6], [2, 0, 1], 13, 20'
  fails: '[4, 3], [7, 2], [1, 1], 7, 8'
all_solutions:
  instance: '[2, 3], [1, 2], [0..2, 0..1], 3..5, 2..3'
  solutions:
    - '[2, 3], [1, 2], [0, 1], 3, 2'
    - '[2, 3], [1, 2], [1, 1], 5, 3'
    - '[2, 3], [1, 2], [2, 0], 4, 2'
typical: [n > 1, total_weight > 0]
symmetries: [{permute: [weight, profit, xs]}, {swap: [weight, profit, total_weight, total_profit]}]
properties: [{determined: total_weight}, {determined: total_profit}]
usage: Choosing the most valuable cargo, with a bound on `total_weight` as the capacity.
phrases:
  - select items to maximise profit within a weight limit
  - rucksack
  - subset sum
  - choose projects under a budget
  - most valuable load that fits in a bag
  - total weight and total value of the chosen items
known_as: {XCSP3: knapsack}
keywords: [resource constraint, arithmetic constraint, sum, functional dependency]
see_also: {scalar_product: related, bin_packing_load: related}
