format: 1
purpose: Exactly `nclass` of the `partitions` hold the value of some variable of `x`.
origin: 'A relative of `nvalue`, from the catalogue.'
categories: [PFD]
arguments:
  nclass: {type: var int, doc: how many partitions are used}
  x: {type: 'array[int] of var int', doc: the variables,
    optional: true, absent: 'ub([t | part in partitions, t in part]) + 1'}
  partitions: {type: 'array[int] of set of int', doc: disjoint sets of values}
let: {n: length(x)}
requires: card(array_union(partitions)) = sum(p in partitions)(card(p))
restrictions: ['nclass in 0..min(n, length(partitions))', nclass <= value_range(x)]
function: nclass
formulations:
  count:
    category: PFD
    doc: Counts the partitions that hold some variable.
    test: nclass = sum(p in partitions)(exists(i in 1..n)(x[i] in p))
size: O(n^2)
examples:
  holds: '2, [4, 3, 1, 9], [{1, 4}, {2, 5}, {3}]'
  fails: '2, [4, 1], [{1, 4}, {2, 5}]'
all_solutions:
  instance: '2, [1..4, 1..3], [{1, 3}, {2}]'
  solutions:
    - '2, [1, 2], [{1, 3}, {2}]'
    - '2, [2, 1], [{1, 3}, {2}]'
    - '2, [2, 3], [{1, 3}, {2}]'
    - '2, [3, 2], [{1, 3}, {2}]'
typical: [nclass > 1, n > length(partitions)]
symmetries:
  - {permute: x}
  - {permute: partitions}
  - {rename_values: [x, partitions]}
  - {replace: x, keeping: 'partition_of(item, partitions)'}
properties: [{determined: nclass}, {extensible: x, when: nclass = length(partitions)}]
usage: Counting the sites in use, when the variables choose machines.
notes: >-
  Values that lie in no partition are ignored. The partitions must not overlap, which the catalogue
  leaves unsaid.
phrases:
  - number of categories that are represented
  - how many different classes are used
keywords: [counting constraint, value partitioning constraint,
  number of distinct equivalence classes, partition, strongly connected component, equivalence,
  functional dependency, pure functional dependency]
see_also: {nvalue: specialisation, nequivalence: related, ninterval: related, npair: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: exists(p in partitions)(x[i] in p /\ x[j] in p)
  properties: nscc = nclass
  class: equivalence
