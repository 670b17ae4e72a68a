format: 1
purpose: >-
  Item `i` weighs `weight[i]` and goes into the bin `bin[i]`. The items of each bin `k` together
  weigh at most `capa[k]`.
origin: 'A relative of `bin_packing`, from the catalogue.'
categories: [Logic]
arguments:
  capa: {type: 'array[int] of int', doc: how much each bin can hold, variable: true}
  bin: {type: 'array[int] of var int', doc: the bin of each item, position_in: capa,
    optional: true, absent: 1, absent_when: length(capa) > 0}
  weight: {type: 'array[int] of int', doc: the weight of each item,
    variable: true, optional: true, absent: 0}
let: {n: length(bin), m: length(capa)}
requires:
  - length(weight) = n
  - forall(i in 1..n)(weight[i] >= 0)
restrictions: forall(i in 1..n)(bin[i] in 1..m)
root:
  post: std_bin_packing_capa(capa, bin, weight)
  when: >-
    m > 0 /\ lb(capa) >= 0 /\ n > 0 /\ ub(capa) <= 100000 /\ ub(weight) <= 100000 /\ width(bin) <=
    100000
formulations:
  bins:
    category: Logic
    doc: Weighs the items of each bin.
    test: forall(k in 1..m)(sum(i in 1..n)(weight[i] * (bin[i] = k)) <= capa[k])
size: O(n^2)
examples:
  holds: '[6, 9], [1, 2, 2, 1], [5, 3, 4, 1]'
  fails: '[6, 9], [1, 2, 1], [5, 3, 4]'
all_solutions:
  instance: '[4, 6, 2], [1..3, 1..3, 1..3], [4, 3, 2]'
  solutions:
    - '[4, 6, 2], [1, 2, 2], [4, 3, 2]'
    - '[4, 6, 2], [1, 2, 3], [4, 3, 2]'
    - '[4, 6, 2], [2, 1, 2], [4, 3, 2]'
    - '[4, 6, 2], [2, 1, 3], [4, 3, 2]'
typical: [n > 1, m > 1, min(capa) < max(capa)]
symmetries: [{permute: [bin, weight]}, {increase: capa}, {decrease: weight}]
properties: [{contractible: [bin, weight]}]
usage: Loading containers of different sizes.
phrases:
  - bins of different sizes
  - each vehicle or machine has its own capacity
  - multiple knapsacks
  - capacitated assignment
  - trucks with different capacities
  - demand of the customers of each warehouse within its capacity
  - generalised assignment
known_as: {XCSP3: binPacking}
keywords: [predefined constraint, resource constraint, assignment, assignment dimension,
  assignment to the same set of values]
see_also: {indexed_sum: generalisation, bin_packing: specialisation}
