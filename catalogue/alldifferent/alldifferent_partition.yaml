format: 1
purpose: Each variable of `x` lies in one of the `partitions`, and no two lie in the same one.
origin: 'A relative of `alldifferent`, from the catalogue.'
synonyms: [alldiff_partition, alldistinct_partition]
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
  partitions: {type: 'array[int] of set of int', doc: disjoint sets of values}
let: {n: length(x)}
requires: card(array_union(partitions)) = sum(p in partitions)(card(p))
formulations:
  parts:
    category: Sort
    doc: Once sorted, the partitions of the variables increase strictly.
    default: root
    determine:
      parts: '[partition_of(v, partitions) | v in x]'
    test: forall(i in 1..n)(parts[i] <= length(partitions)) /\ gc_alldifferent(parts)
  counts:
    category: Logic
    doc: Each variable is in some partition, and each partition holds at most one.
    default: [reif, imp]
    explains: true
    test: >-
      forall(i in 1..n)(x[i] in array_union(partitions))
      /\ forall(p in partitions)(sum(i in 1..n)(x[i] in p) <= 1)
size: O(n^2)
examples:
  holds: '[5, 3, 1], [{1, 4}, {2, 5}, {3}]'
  fails: '[5, 2], [{1, 4}, {2, 5}, {3}]'
all_solutions:
  instance: '[1..5, 1..4], [{1, 3}, {2, 4}]'
  solutions:
    - '[1, 2], [{1, 3}, {2, 4}]'
    - '[1, 4], [{1, 3}, {2, 4}]'
    - '[2, 1], [{1, 3}, {2, 4}]'
    - '[2, 3], [{1, 3}, {2, 4}]'
    - '[3, 2], [{1, 3}, {2, 4}]'
    - '[3, 4], [{1, 3}, {2, 4}]'
    - '[4, 1], [{1, 3}, {2, 4}]'
    - '[4, 3], [{1, 3}, {2, 4}]'
typical: n > 2
symmetries:
  - {permute: x}
  - {permute: partitions}
  - {replace: x, keeping: 'partition_of(item, partitions)'}
properties: [{contractible: x}]
usage: Placing the copies of a file on machines in different racks.
notes: >-
  A value that lies in no partition makes the call false. The partitions must not overlap, which the
  catalogue leaves unsaid.
phrases:
  - each from a different category or class
  - at most one pick from each group
keywords: [value constraint, partition, incompatible pairs of values, all different,
  sort based reformulation, one_succ, arc-consistency]
see_also: {alldifferent: specialisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: exists(p in partitions)(x[i] in p /\ x[j] in p)
  properties: [max_nscc <= 1, nvertex = n]
  class: one_succ
  note: >-
    The published model does not count the vertices, and so accepts a value that is in no partition.
