format: 1
purpose: >-
  Exactly `ncommon1` variables of `x` share their set of `partitions` with some variable of `y`, and
  exactly `ncommon2` variables of `y` share theirs with some variable of `x`.
origin: 'A relative of `common`, from the catalogue.'
categories: [PFD]
arguments:
  ncommon1: {type: var int, doc: how many variables of `x` have a match in `y`}
  ncommon2: {type: var int, doc: how many variables of `y` have a match in `x`}
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
  partitions: {type: 'array[int] of set of int', doc: disjoint sets of values}
let: {parts: length(partitions)}
requires: card(array_union(partitions)) = sum(p in partitions)(card(p))
restrictions: [ncommon1 in 0..length(x), ncommon2 in 0..length(y)]
formulations:
  count:
    category: PFD
    doc: >-
      Determines the partitions that each array meets, then counts the variables of the other that
      lie in them.
    determine:
      met_by_x:
        for: k in 1..parts
        value: exists(v in x)(v in partitions[k])
      met_by_y:
        for: k in 1..parts
        value: exists(v in y)(v in partitions[k])
    test: >-
      ncommon1 = sum(v in x)(exists(k in 1..parts)(met_by_y[k] /\ v in partitions[k]))
      /\ ncommon2 = sum(v in y)(exists(k in 1..parts)(met_by_x[k] /\ v in partitions[k]))
size: O(n^2)
examples:
  holds: '3, 2, [1, 2, 4, 3], [4, 5], [{1, 4}, {2, 5}, {3}]'
  fails: '1, 1, [1, 4], [4, 2], [{1, 4}, {2, 5}, {3}]'
all_solutions:
  instance: '1..2, 1, [1..3, 2], [1..2, 3..4], [{1, 3}, {2}]'
  solutions:
    - '1, 1, [1, 2], [1, 4], [{1, 3}, {2}]'
    - '1, 1, [1, 2], [2, 4], [{1, 3}, {2}]'
    - '1, 1, [3, 2], [1, 4], [{1, 3}, {2}]'
    - '1, 1, [3, 2], [2, 4], [{1, 3}, {2}]'
    - '2, 1, [2, 2], [2, 3], [{1, 3}, {2}]'
    - '2, 1, [2, 2], [2, 4], [{1, 3}, {2}]'
typical: [length(x) > 1, length(y) > 1]
symmetries:
  - {swap: [ncommon1, ncommon2, x, y]}
  - {permute: x}
  - {permute: y}
  - {replace: [x, y], keeping: 'partition_of(item, partitions)'}
properties: [{determined: ncommon1}, {determined: ncommon2}]
usage: Counting the buyers that have a seller in their region, and the sellers that have a buyer.
notes: >-
  A value that lies in no partition matches nothing. The partitions must not overlap, which the
  catalogue leaves unsaid.
phrases:
  - items of two lists that share a category
keywords: [constraint between two collections of variables, partition, acyclic, bipartite, no loop,
  functional dependency, pure functional dependency]
see_also: {common: specialisation, in_same_partition: related}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: gc_in_same_partition(x[i], y[j], partitions)
  properties: [nsource = ncommon1, nsink = ncommon2]
  class: [acyclic, bipartite, no_loop]
