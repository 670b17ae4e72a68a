format: 1
purpose: The fullest set of `partitions` holds the values of exactly `atmost` variables of `x`.
origin: 'A relative of `global_cardinality`, from the catalogue.'
categories: [PFD]
arguments:
  atmost: {type: var int, doc: the greatest number of variables in one set}
  x: {type: 'array[int] of var int', doc: the variables,
    optional: true, absent: 'ub([t | part in partitions, t in part]) + 1'}
  partitions: {type: 'array[int] of set of int', doc: the classes of values}
let: {n: length(x)}
restrictions: atmost in 0..n
function: atmost
formulations:
  counts:
    category: PFD
    doc: Counts the variables in each set, and takes the greatest count.
    determine:
      counts: '[sum(v in x)(v in part) | part in partitions]'
    test: atmost = if length(partitions) = 0 then 0 else max(counts) endif
size: O(n^2)
examples:
  holds: '3, [1, 5, 2, 1, 9], [{1, 2}, {3}, {4, 5}]'
  fails: '1, [1, 2, 3], [{1, 2}, {3, 4}]'
all_solutions:
  instance: '2, [1..4, 2..3, 1], [{1, 2}, {3}]'
  solutions:
    - '2, [1, 3, 1], [{1, 2}, {3}]'
    - '2, [2, 3, 1], [{1, 2}, {3}]'
    - '2, [3, 2, 1], [{1, 2}, {3}]'
    - '2, [3, 3, 1], [{1, 2}, {3}]'
    - '2, [4, 2, 1], [{1, 2}, {3}]'
typical: [atmost > 0, atmost < n, n > length(partitions)]
symmetries: [{permute: x}, {permute: partitions}]
properties: [{determined: atmost}]
usage: Finding the load of the busiest site, when jobs go to machines and each site has several.
phrases:
  - count of the fullest category
  - cap on each class of values
keywords: [value constraint, partition, at most, acyclic, bipartite, no loop, arc-consistency,
  functional dependency, pure functional dependency]
see_also: {global_cardinality: generalisation}
graph_model:
  inputs: [x, partitions]
  generator: PRODUCT
  arc: x[i] in partitions[j]
  properties: max_id = atmost
  class: [acyclic, bipartite, no_loop]
