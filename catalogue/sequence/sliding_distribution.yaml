format: 1
purpose: >-
  Of every `seq` consecutive variables of `x`, at least `omin[k]` and at most `omax[k]` take the
  value `values[k]`.
origin: Regin and Puget (1997).
categories: [GenPat]
arguments:
  seq: {type: int, doc: the length of each window}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  values: {type: 'array[int] of int', doc: the values that are counted}
  omin: {type: 'array[int] of int', doc: the least count of each value in a window, variable: true}
  omax: {type: 'array[int] of int', doc: the greatest count of each value in a window,
    variable: true}
let: {n: length(x), m: length(values)}
requires: [seq > 0, length(omin) = m, length(omax) = m]
formulations:
  windows:
    category: GenPat
    doc: Counts the values of each window, and tests the counts.
    test: >-
      forall(i in 1..n - seq + 1)(
        gc_global_cardinality_low_up([x[j] | j in i..i + seq - 1], values, omin, omax))
size: O(n^2)
examples:
  holds: '3, [1, 2, 5, 1, 1, 2], [1, 2], [1, 0], [2, 1]'
  fails: '2, [1, 2, 2], [1, 2], [0, 0], [2, 1]'
all_solutions:
  instance: '2, [1..3, 1..3, 1..3], [1, 2], [1, 0], [1, 1]'
  solutions:
    - '2, [1, 2, 1], [1, 2], [1, 0], [1, 1]'
    - '2, [1, 3, 1], [1, 2], [1, 0], [1, 1]'
    - '2, [2, 1, 2], [1, 2], [1, 0], [1, 1]'
    - '2, [2, 1, 3], [1, 2], [1, 0], [1, 1]'
    - '2, [3, 1, 2], [1, 2], [1, 0], [1, 1]'
    - '2, [3, 1, 3], [1, 2], [1, 0], [1, 1]'
typical: [seq > 1, seq < n, n > m]
symmetries:
  - reverse: x
  - permute: [values, omin, omax]
  - decrease: omin
  - increase: omax
  - rename_values: [x, values]
properties:
  - {contractible: x, when: seq = 1}
  - prefix_contractible: x
  - suffix_contractible: x
  - contractible: [values, omin, omax]
usage: Bounding how often each shift occurs in any week of a roster.
picture: sequence
phrases:
  - counts of each value in every window
  - rolling mix of shifts
  - sliding global cardinality
keywords: [decomposition, sliding sequence constraint, sequence, system of constraints, hypergraph]
see_also: {global_cardinality_low_up: part of system of constraints, among_seq: specialisation,
  pattern: related, sliding_sum: related, stretch_circuit: related, stretch_path: related}
graph_model:
  inputs: x
  generator: PATH(seq)
  arc: gc_global_cardinality_low_up(x[i..j], values, omin, omax)
  properties: narc = max(n - seq + 1, 0)
  note: The published model has no case for a sequence that is shorter than a window.
