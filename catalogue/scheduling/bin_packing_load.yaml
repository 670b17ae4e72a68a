format: 1
purpose: >-
  Item `i` weighs `weight[i]` and goes into the bin `bin[i]`. The items of each bin `k` together
  weigh `load[k]`.
origin: MiniZinc's `bin_packing_load`; it is not in the catalogue.
categories: [PFD]
arguments:
  load: {type: 'array[int] of var int', doc: the weight in each bin}
  bin: {type: 'array[int] of var int', doc: the bin of each item, position_in: load,
    optional: true, absent: 1, absent_when: length(load) > 0}
  weight: {type: 'array[int] of int', doc: the weight of each item,
    variable: true, optional: true, absent: 0}
let: {n: length(bin), m: length(load)}
requires:
  - length(weight) = n
  - forall(i in 1..n)(weight[i] >= 0)
restrictions: forall(i in 1..n)(bin[i] in 1..m)
root:
  post: std_bin_packing_load(load, bin, weight)
  when: n > 0 /\ m > 0 /\ ub(weight) <= 100000 /\ width(bin) <= 100000
array_function:
  result: load
  within: 0..sum(weight)
  value: '[sum(i in 1..n)(weight[i] * (bin[i] = k)) | k in 1..m]'
  total: true
formulations:
  bins:
    category: PFD
    doc: Weighs the items of each bin.
    test: forall(k in 1..m)(load[k] = sum(i in 1..n)(weight[i] * (bin[i] = k)))
size: O(n^2)
examples:
  holds: '[6, 0, 7], [3, 1, 3, 1], [4, 5, 3, 1]'
  fails: '[4, 3], [1, 1], [4, 3]'
all_solutions:
  instance: '[3..5, 2..4], [1..2, 1..2, 1..2], [2, 2, 3]'
  solutions:
    - '[3, 4], [2, 2, 1], [2, 2, 3]'
    - '[4, 3], [1, 1, 2], [2, 2, 3]'
    - '[5, 2], [1, 2, 1], [2, 2, 3]'
    - '[5, 2], [2, 1, 1], [2, 2, 3]'
typical: [n > m, m > 1]
symmetries: [{permute: [bin, weight]}]
properties: [{determined: load}]
usage: Balancing the work of machines, or paying for the slack that each bin is left with.
phrases:
  - total weight in each bin
  - load of every machine or truck
  - workload of each person
  - sum by assignment
  - course load of each period in a curriculum
  - total hours given to each worker
known_as: {XCSP3: binPacking}
keywords: [resource constraint, assignment, assignment dimension, functional dependency]
see_also: {bin_packing_capa: related, bin_packing: related, indexed_sum: generalisation}
