format: 1
purpose: >-
  Of the windows of `seq` consecutive variables of `x`, at least `atleast` and at most `atmost` have
  a sum from `low` to `up`.
origin: CHIP.
categories: [Logic]
arguments:
  atleast: {type: int, doc: the least number of windows within the bounds, variable: true}
  atmost: {type: int, doc: the greatest number of windows within the bounds, variable: true}
  low: {type: int, doc: the least sum, variable: true}
  up: {type: int, doc: the greatest sum, variable: true}
  seq: {type: int, doc: the length of each window}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
requires: seq > 0
formulations:
  windows:
    category: Logic
    doc: Counts the windows whose sum is within the bounds.
    determine:
      sums: {for: i in 1..n - seq + 1, value: 'sum(j in i..i + seq - 1)(x[j])'}
      good: sum(each in sums)(low <= each /\ each <= up)
    test: atleast <= good /\ good <= atmost
size: O(n)
reach: 100000000
examples:
  holds: '2, 3, 4, 6, 3, [1, 4, 2, 0, 3, 1]'
  fails: '2, 2, 4, 7, 2, [1, 4, 4]'
all_solutions:
  instance: '1, 1, 3, 4, 2, [1..3, 0..2, 1..2]'
  solutions:
    - '1, 1, 3, 4, 2, [1, 1, 2]'
    - '1, 1, 3, 4, 2, [2, 1, 1]'
    - '1, 1, 3, 4, 2, [3, 0, 1]'
    - '1, 1, 3, 4, 2, [3, 0, 2]'
    - '1, 1, 3, 4, 2, [3, 1, 1]'
    - '1, 1, 3, 4, 2, [3, 2, 1]'
    - '1, 1, 3, 4, 2, [3, 2, 2]'
typical: [seq > 1, seq < n, min(x) < max(x), atleast > 0 \/ atmost < n - seq + 1]
symmetries: [{reverse: x}, {decrease: atleast}, {increase: atmost}]
usage: A limit on working hours that may be broken a few times.
picture: sequence
phrases:
  - soft rolling sum
  - most windows within bounds
  - count the windows that break a limit
keywords: [sliding sequence constraint, soft constraint, relaxation, sequence, hypergraph]
see_also: {sliding_sum: hard version}
graph_model:
  inputs: x
  generator: PATH(seq)
  arc: sum(x[i..j]) in low..up
  properties: [narc >= atleast, narc <= atmost]
