format: 1
purpose: Exactly `nchange` pairs of neighbours in `x` do not lie together in a set of `partitions`.
origin: 'A relative of `change`, from the catalogue.'
categories: [PFD]
arguments:
  nchange: {type: var int, doc: how many pairs of neighbours count}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  partitions: {type: 'array[int] of set of int', doc: the classes of values}
let: {n: length(x)}
restrictions: [nchange >= 0, nchange < n]
function: nchange
formulations:
  sum:
    category: PFD
    default: true
    doc: Adds up the pairs that qualify.
    test: >-
      nchange = sum(i in 1..n - 1)(
        not exists(part in partitions)(x[i] in part /\ x[i + 1] in part))
  automaton:
    category: Auto(1,2)
    unfold: true
    doc: Reads one pair of neighbours at a time, and counts those that qualify.
    automaton:
      over: i in 1..n - 1
      letters:
        stays: exists(part in partitions)(x[i] in part /\ x[i + 1] in part)
        counts: otherwise
      counters:
        changes: {start: 0, within: 0..i}
      states:
        reading: {stays: reading, counts: {changes: changes + 1}}
    test: nchange = changes
size: O(n^2)
examples:
  holds: '2, [1, 2, 5, 4, 4, 1], [{1, 2}, {4, 5}]'
  fails: '1, [1, 2, 1], [{1, 2}, {3}]'
all_solutions:
  instance: '1, [1..3, 1..3, 2], [{1, 2}, {3}]'
  solutions:
    - '1, [3, 1, 2], [{1, 2}, {3}]'
    - '1, [3, 2, 2], [{1, 2}, {3}]'
    - '1, [3, 3, 2], [{1, 2}, {3}]'
typical: [nchange > 0, n > 1, n > length(partitions)]
symmetries: [{reverse: x}, {permute: partitions}]
properties:
  - determined: nchange
usage: Counting the changes between families of products.
notes: A value in no set makes a change with every neighbour, even an equal one.
picture: sequence
phrases:
  - changes of category between neighbours
  - switches of product family
keywords: [timetabling constraint, number of changes, partition, acyclic, bipartite, no loop,
  functional dependency, pure functional dependency]
see_also: {change: related, in_same_partition: related}
graph_model:
  inputs: x
  generator: PATH
  arc: not gc_in_same_partition(x[i], x[j], partitions)
  properties: narc = nchange
  class: [acyclic, bipartite, no_loop]
  note: The published model lacks the negation, and so counts the neighbours that share a set.
