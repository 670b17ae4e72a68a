format: 1
purpose: One of the sets of `partitions` holds both `x` and `y`.
origin: The catalogue.
categories: ['Auto(0,2)']
arguments:
  x: {type: var int, doc: one variable}
  y: {type: var int, doc: the other variable}
  partitions: {type: 'array[int] of set of int', doc: the groups of values}
let: {n: length(partitions)}
formulations:
  automaton:
    category: Auto(0,2)
    doc: Scans the sets until one holds both variables.
    automaton:
      over: i in 1..n
      letters: {both: 'x in partitions[i] /\ y in partitions[i]', other: otherwise}
      states:
        searching: {both: found, other: searching}
        found: {any: found}
      accept: found
  sets:
    category: Logic
    doc: Both variables are members of some set.
    default: true
    explains: true
    test: exists(i in 1..n)(x in partitions[i] /\ y in partitions[i])
size: O(n)
examples:
  holds: '2, 7, [{1, 4}, {2, 5, 7}]'
  fails: ['2, 4, [{1, 4}, {2, 5, 7}]', '3, 3, [{1, 4}, {2, 5, 7}]']
all_solutions:
  instance: '1..4, 2..5, [{1, 4}, {2, 5}]'
  solutions:
    - '1, 4, [{1, 4}, {2, 5}]'
    - '2, 2, [{1, 4}, {2, 5}]'
    - '2, 5, [{1, 4}, {2, 5}]'
    - '4, 4, [{1, 4}, {2, 5}]'
typical: x != y
symmetries: [{swap: [x, y]}, {permute: partitions}, {rename_values: [x, y, partitions]}]
properties: [{extensible: partitions}]
usage: Putting two tasks on machines of the same site.
notes: The sets may overlap, since the catalogue does not restrict them.
phrases:
  - two variables belong to the same category or group
keywords: [value constraint, binary constraint, partition, automaton, automaton without counters,
  reified automaton constraint, centered cyclic(2) constraint network(1), derived collection,
  arc-consistency]
see_also: {alldifferent_partition: related}
graph_model:
  determine:
    pair: '[x, y]'
  inputs: [pair, partitions]
  generator: PRODUCT
  arc: pair[i] in partitions[j]
  properties: max_id = 2
  note: >-
    The published model asks for two sources and one sink, which is right only if the sets are
    disjoint.
