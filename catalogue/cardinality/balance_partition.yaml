format: 1
purpose: >-
  The fullest set of `partitions` holds the values of `balance` more variables of `x` than the
  emptiest one that holds any.
origin: 'A relative of `balance`, from the catalogue.'
categories: [PFD]
arguments:
  balance:
    type: var int
    doc: the size of the largest class of variables minus that of the smallest
  x: {type: 'array[int] of var int', doc: the variables,
    optional: true, absent: 'ub([t | part in partitions, t in part]) + 1'}
  partitions: {type: 'array[int] of set of int', doc: the classes of values}
let: {n: length(x)}
restrictions: [balance >= 0, 'balance <= max(0, n - 2)']
function: balance
formulations:
  counts:
    category: PFD
    doc: Counts the variables in each set, and subtracts the extremes.
    determine:
      counts: '[sum(v in x)(v in part) | part in partitions]'
      most: if length(partitions) = 0 then 0 else max(counts) endif
    test: balance = most - min(most, least_used_count(counts, n))
size: O(n^2)
examples:
  holds: '2, [1, 5, 2, 1, 9], [{1, 2}, {3}, {4, 5}]'
  fails: '1, [1, 2, 3, 4], [{1, 2}, {3, 4}]'
all_solutions:
  instance: '1, [1..4, 2..3, 1], [{1, 2}, {3}]'
  solutions:
    - '1, [1, 3, 1], [{1, 2}, {3}]'
    - '1, [2, 3, 1], [{1, 2}, {3}]'
    - '1, [3, 2, 1], [{1, 2}, {3}]'
    - '1, [3, 3, 1], [{1, 2}, {3}]'
typical: [n > 2, n > length(partitions)]
symmetries:
  - permute: x
  - permute: partitions
  - {replace: x, keeping: 'sum(k in index_set(partitions) where item in partitions[k])(pow(2, k))'}
properties: [{determined: balance}]
usage: >-
  Spreading work evenly over the departments that get any, when `x` names the employee for each job.
notes: >-
  A value in no set is not counted, and neither is a set that no variable uses. If none is used,
  `balance` is 0.
phrases:
  - even spread over categories
  - classes are equally represented
keywords: [value constraint, partition, assignment, balanced assignment, equivalence,
  functional dependency, pure functional dependency]
see_also: {balance: specialisation}
graph_model:
  inputs: [x, partitions]
  generator: PRODUCT
  arc: x[i] in partitions[j]
  properties: range_sink_id = balance
  class: [acyclic, bipartite, no_loop]
  note: >-
    The published model links the variables that share a set, which is right only if the sets are
    disjoint.
