format: 1
purpose: >-
  The part of `x` up to `index1` and the part from `index2` on are in balance. Each is measured by
  the constraint `constraint_name`, the measures are multiplied by `coef1` and `coef2`, and the
  products differ by at most `tolerance`. `index2` lies `epsilon` positions after `index1`.
origin: The catalogue.
synonyms: [balanced]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the sequence}
  index1: {type: var int, doc: the last position of the left part, position_in: x}
  index2: {type: var int, doc: the first position of the right part, position_in: x}
  epsilon: {type: int, doc: 'the distance between the two positions, from 0 to 2', variable: true}
  coef1: {type: int, doc: the weight of the left measure}
  coef2: {type: int, doc: the weight of the right measure}
  tolerance: {type: int, doc: how far the weighted measures may differ, variable: true}
  constraint_name:
    type: string
    doc: the measure; `change` and `longest_change` compare with `!=`, and `sum_ctr` is the sum
    choices: [among_diff_0, and, change, deepest_valley, highest_peak, increasing_nvalue,
      inflexion, longest_change, longest_decreasing_sequence, longest_increasing_sequence,
      max_decreasing_slope, max_increasing_slope, min_decreasing_slope,
      min_increasing_slope, min_width_peak, min_width_valley, peak, sum_ctr, valley]
let: {n: length(x)}
requires: n >= 1
restrictions: [index1 in 1..n, index2 in 1..n, index1 <= index2, index2 - index1 = epsilon]
formulations:
  padded:
    category: GenPat
    doc: Pads each part to the full length by repeating its inner end, measures both, and compares.
    determine:
      left: '[if i <= index1 then x[i] else x[clamp(index1)] endif | i in 1..n]'
      right: '[if i >= index2 then x[i] else x[clamp(index2)] endif | i in 1..n]'
      left_measure: series_measure(constraint_name, left, [i <= index1 | i in 1..n])
      right_measure: series_measure(constraint_name, right, [i >= index2 | i in 1..n])
      measurable: >-
        if constraint_name = "and" then
        index1 > 1 /\ index2 < n /\ forall(v in left ++ right)(v in 0..1)
        elseif constraint_name = "increasing_nvalue" then
        forall(i in 1..n - 1)(left[i] <= left[i + 1] /\ right[i] <= right[i + 1])
        elseif constraint_name = "min_width_peak" \/ constraint_name = "min_width_valley" then
        index1 > 1 /\ index2 < n
        else true endif
    test: >-
      measurable /\ coef1 * left_measure - coef2 * right_measure <= tolerance
      /\ coef2 * right_measure - coef1 * left_measure <= tolerance
size: O(n)
reach: 100000000
examples:
  holds: '[3, 5, 1, 6, 2, 1], 3, 4, 1, 1, 1, 0, "sum_ctr"'
  fails: '[1, 3, 1, 2, 3], 3, 3, 0, 1, 1, 0, "peak"'
all_solutions:
  instance: '[1..3, 1..2, 1..3], 1..2, 2..3, 1, 1, 1, 0, "sum_ctr"'
  solutions:
    - '[1, 1, 2], 2, 3, 1, 1, 1, 0, "sum_ctr"'
    - '[1, 2, 3], 2, 3, 1, 1, 1, 0, "sum_ctr"'
    - '[2, 1, 1], 1, 2, 1, 1, 1, 0, "sum_ctr"'
    - '[2, 1, 3], 2, 3, 1, 1, 1, 0, "sum_ctr"'
    - '[3, 1, 2], 1, 2, 1, 1, 1, 0, "sum_ctr"'
    - '[3, 2, 1], 1, 2, 1, 1, 1, 0, "sum_ctr"'
typical: [index1 > 1, index2 < n, coef1 = 1, coef2 = 1, epsilon = 1, tolerance = 0]
usage: Finding the point that splits a series into two halves of equal weight.
notes: >-
  If the named constraint has no solution on one part, the call is false. So `and` needs 0/1 values,
  `increasing_nvalue` needs sorted ones, and `and` and the two widths need two items on each side.
picture: sequence
phrases:
  - two halves of a sequence are in balance
  - pivot point
keywords: [automaton with counters]
see_also: {balance: root concept}
