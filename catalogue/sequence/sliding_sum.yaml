format: 1
purpose: Every `seq` consecutive variables of `x` have a sum from `low` to `up`.
origin: CHIP.
synonyms: [sequence]
categories: [GenPat]
arguments:
  low: {type: int, doc: the least sum, variable: true}
  up: {type: int, doc: the greatest sum, variable: true}
  seq: {type: int, doc: the length of each window}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
requires: seq > 0
formulations:
  windows:
    category: GenPat
    doc: Determines the sum of each window, then tests it.
    default: true
    determine:
      sums: {for: i in 1..n - seq + 1, value: 'sum(j in i..i + seq - 1)(x[j])'}
    test: forall(each in sums)(low <= each /\ each <= up)
  prefixes:
    category: GenPat
    doc: The sum of a long window is the difference of two running totals.
    determine:
      total:
        for: i in 0..n
        within: i * lb(x)..i * ub(x)
        value: if i = 0 then 0 else total[i - 1] + x[i] endif
    test: forall(i in seq..n)(low <= total[i] - total[i - seq] /\ total[i] - total[i - seq] <= up)
  blocks:
    category: GenPat
    doc: >-
      Cuts the sequence into blocks as long as a window. A window is the end of one block and the
      start of the next, so it prunes as a plain sum does, for two additions an item.
    default: true
    when: seq > 20 /\ seq <= n /\ seq * max(-lb(x), ub(x)) <= 100000000
    determine:
      bottom: min(seq, n) * min(0, lb(x))
      top: min(seq, n) * max(0, ub(x))
      ahead:
        doc: The sum from the start of its block to item i.
        for: i in 1..n
        within: bottom..top
        value: if (i - 1) mod seq = 0 then x[i] else ahead[i - 1] + x[i] endif
      behind:
        doc: The sum from the k-th item from the end to the end of its block.
        for: k in 1..n
        within: bottom..top
        value: >-
          if k = 1 \/ (n + 1 - k) mod seq = 0 then x[n + 1 - k] else behind[k - 1] + x[n + 1 - k] endif
      sums:
        for: i in seq..n
        value: if i mod seq = 0 then ahead[i] else behind[n + seq - i] + ahead[i] endif
    test: forall(i in seq..n)(low <= sums[i] /\ sums[i] <= up)
size: O(n)
reach: 100000000
examples:
  holds: '4, 7, 3, [1, 4, 2, 0, 3, 1]'
  fails: '4, 7, 2, [1, 4, 4]'
all_solutions:
  instance: '3, 4, 2, [1..3, 0..2, 1..3]'
  solutions:
    - '3, 4, 2, [1, 2, 1]'
    - '3, 4, 2, [1, 2, 2]'
    - '3, 4, 2, [2, 1, 2]'
    - '3, 4, 2, [2, 1, 3]'
    - '3, 4, 2, [2, 2, 1]'
    - '3, 4, 2, [2, 2, 2]'
    - '3, 4, 2, [3, 0, 3]'
    - '3, 4, 2, [3, 1, 2]'
    - '3, 4, 2, [3, 1, 3]'
typical: [low >= 0, seq > 1, seq < n, min(x) >= 0, up < sum(x)]
symmetries: [{reverse: x}]
properties: [{contractible: x, when: seq = 1}, {prefix_contractible: x}, {suffix_contractible: x}]
usage: Bounding the hours worked in any seven days in a row.
picture: sequence
phrases:
  - rolling or moving sum within bounds
  - total of any k consecutive values
  - maximum hours in every week of days
  - moving average
  - nurse rostering
  - sum over every window
  - weekly working hours limit
  - total in any period of consecutive days
keywords: [decomposition, sliding sequence constraint, sequence, system of constraints, hypergraph,
  sum, linear programming, flow, bound-consistency]
see_also: {sum_ctr: part of system of constraints, relaxed_sliding_sum: soft variant,
  sliding_distribution: related}
graph_model:
  inputs: x
  generator: PATH(seq)
  arc: sum(x[i..j]) in low..up
  properties: narc = max(n - seq + 1, 0)
  note: The published model has no case for a sequence that is shorter than a window.
