format: 1
purpose: >-
  Item `i` weighs `weight[i]` and goes into the bin `bin[i]`. The items of each bin together weigh
  at most `capacity`.
origin: 'A relative of `cumulative`, from the catalogue.'
categories: [Logic]
arguments:
  capacity: {type: int, doc: how much each bin can hold, variable: true}
  bin: {type: 'array[int] of var int', doc: the bin of each item, optional: true}
  weight: {type: 'array[int] of int', doc: the weight of each item,
    variable: true, optional: true, absent: 0}
let: {n: length(bin)}
requires:
  - length(weight) = n
  - forall(i in 1..n)(weight[i] >= 0)
root:
  post: std_bin_packing(capacity, bin, weight)
  when: ub(weight) <= capacity /\ n > 0 /\ lb(bin) >= 0 /\ ub(bin) <= 1000 /\ capacity <= 100000
formulations:
  items:
    category: Logic
    doc: Weighs each item together with the later items in its bin.
    default: true
    test: >-
      capacity >= 0 /\ forall(i in 1..n)(weight[i] + sum(j in i + 1..n)(weight[j] * (bin[j] =
      bin[i])) <= capacity)
  loads:
    category: GenPat
    doc: Determines the load of each bin. The loads have a known total, so a light bin fills others.
    default: true
    when: width(bin) <= 2 * n
    determine:
      bins: '[t | t in dom(bin)]'
      load:
        for: k in 1..length(bins)
        within: 0..sum(weight)
        value: sum(i in 1..n)(weight[i] * (bin[i] = bins[k]))
      total: {within: sum(weight)..sum(weight), value: sum(load)}
    test: >-
      capacity >= 0 /\ total <= length(bins) * capacity /\ forall(each in load)(each <= capacity)
  bins:
    category: Logic
    doc: Weighs the items of each bin.
    explains: true
    test: >-
      capacity >= 0 /\ forall(t in dom(bin))(sum(i in 1..n)(weight[i] * (bin[i] = t)) <= capacity)
size: O(n^2)
examples:
  holds: '7, [1, 2, 2, 1, 4], [5, 3, 4, 1, 6]'
  fails: '7, [1, 2, 1], [5, 3, 4]'
all_solutions:
  instance: '5, [1..2, 1..3, 1..2], [4, 3, 2]'
  solutions:
    - '5, [1, 2, 2], [4, 3, 2]'
    - '5, [1, 3, 2], [4, 3, 2]'
    - '5, [2, 1, 1], [4, 3, 2]'
    - '5, [2, 3, 1], [4, 3, 2]'
typical: [n > 1, capacity > max(weight), capacity <= sum(weight)]
symmetries:
  - permute: [bin, weight]
  - rename_values: bin
  - increase: capacity
  - decrease: weight
properties: [{contractible: [bin, weight]}]
usage: Loading containers of one size, or giving jobs to workers with equal hours.
phrases:
  - pack items into bins of one capacity
  - load trucks or containers within a weight limit
  - assign jobs to servers without overload
  - cutting stock
  - items must fit in the bins
  - total size in each container at most its capacity
  - place virtual machines on hosts with limited memory
  - files on disks
  - group items so that no group is too heavy
known_as: {XCSP3: binPacking}
keywords: [resource constraint, assignment, assignment dimension,
  assignment to the same set of values, automaton, automaton with array of counters, acyclic,
  bipartite, no loop]
see_also: {bin_packing_capa: generalisation, cumulative: generalisation,
  cumulative_two_d: generalisation, indexed_sum: generalisation}
graph_model:
  inputs: ['bin, weight', 'bin, weight']
  generator: PRODUCT
  arc: bin[i] = bin[j]
  properties: capacity >= 0
  sets:
    successors: sum(j in successors)(weight[j]) <= capacity
  class: [acyclic, bipartite, no_loop]
