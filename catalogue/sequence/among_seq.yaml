format: 1
purpose: >-
  Of every `seq` consecutive variables of `x`, at least `low` and at most `up` take a value in
  `values`.
origin: Beldiceanu and Contejean (1994).
synonyms: [sequence]
categories: [Conj]
also_as: sliding_among
arguments:
  low: {type: int, doc: the least count in a window, variable: true}
  up: {type: int, doc: the greatest count in a window, variable: true}
  seq: {type: int, doc: the length of each window}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  values: {type: set of int, doc: the values that are counted}
let: {n: length(x)}
requires: seq > 0
formulations:
  windows:
    category: Conj
    doc: One `among` for each window.
    test: forall(i in 1..n - seq + 1)(gc_among([x[j] | j in i..i + seq - 1], values) in low..up)
  sums:
    category: Conj
    doc: A sliding sum over zeros and ones that say which variables count.
    default: true
    test: gc_sliding_sum(low, up, seq, [bool2int(v in values) | v in x])
size: O(n)
examples:
  holds: '1, 2, 3, [2, 5, 4, 7, 1, 2], {2, 4}'
  fails: '1, 2, 2, [2, 5, 7], {2, 4}'
all_solutions:
  instance: '1, 1, 2, [1..3, 1..3, 2..3], {1, 2}'
  solutions:
    - '1, 1, 2, [1, 3, 2], {1, 2}'
    - '1, 1, 2, [2, 3, 2], {1, 2}'
    - '1, 1, 2, [3, 1, 3], {1, 2}'
    - '1, 1, 2, [3, 2, 3], {1, 2}'
typical: [low < seq, up > 0, seq > 1, seq < n, card(values) > 0, low > 0 \/ up < seq]
symmetries:
  - reverse: x
  - decrease: low
  - increase: up
  - {replace: x, keeping: item in values}
properties:
  - {contractible: x, when: up = 0 \/ seq = 1}
  - prefix_contractible: x
  - suffix_contractible: x
usage: Car sequencing, where at most so many cars in a row may need the same option.
picture: sequence
phrases:
  - at most k in any window of consecutive days
  - at most 3 night shifts in a row
  - car sequencing, p out of q
  - at least one day off in every week
  - sliding or rolling window count
  - nurse rostering
  - no more than k out of every n in a row
  - at least once every so many days
  - no three in a row
  - not too often within a span of days
  - options on an assembly line
keywords: [system of constraints, decomposition, sliding sequence constraint, sequence, hypergraph,
  arc-consistency, linear programming, flow]
see_also: {sliding_distribution: generalisation, among_low_up: part of system of constraints,
  among: root concept}
graph_model:
  inputs: x
  generator: PATH(seq)
  arc: sum(k in i..j)(x[k] in values) in low..up
  properties: narc = max(n - seq + 1, 0)
  note: The published model has no case for a sequence that is shorter than a window.
