format: 1
purpose: >-
  No task of the first group, given by `origin1` and `duration1`, overlaps a task of the second,
  given by `origin2` and `duration2`. Tasks of one group may overlap.
origin: 'A relative of `disjoint`, from the catalogue.'
categories: [Logic]
arguments:
  origin1: {type: 'array[int] of var int', doc: when each task of the first group starts,
    optional: first, absent: lb(origin2)}
  duration1: {type: 'array[int] of var int', doc: how long each task of the first group runs,
    optional: first, absent: 0}
  origin2: {type: 'array[int] of var int', doc: when each task of the second group starts,
    optional: second, absent: lb(origin1)}
  duration2: {type: 'array[int] of var int', doc: how long each task of the second group runs,
    optional: second, absent: 0}
let: {n: length(origin1), m: length(origin2)}
requires: [length(duration1) = n, length(duration2) = m]
restrictions:
  - forall(i in 1..n)(duration1[i] >= 0)
  - forall(j in 1..m)(duration2[j] >= 0)
formulations:
  pairs:
    category: Logic
    doc: Of two tasks from different groups, one is empty or ends before the other starts.
    test: >-
      forall(i in 1..n, j in 1..m)(
        duration1[i] <= 0 \/ duration2[j] <= 0
        \/ origin1[i] + duration1[i] <= origin2[j] \/ origin2[j] + duration2[j] <= origin1[i])
size: O(n^2)
examples:
  holds: '[0, 1, 8], [3, 3, 1], [4, 5], [2, 3]'
  fails: '[0, 5], [3, 1], [2], [2]'
all_solutions:
  instance: '[0..3, 0..1], [2, 1], [1..3], [1]'
  solutions:
    - '[0, 0], [2, 1], [2], [1]'
    - '[0, 0], [2, 1], [3], [1]'
    - '[0, 1], [2, 1], [2], [1]'
    - '[0, 1], [2, 1], [3], [1]'
    - '[1, 0], [2, 1], [3], [1]'
    - '[1, 1], [2, 1], [3], [1]'
    - '[2, 0], [2, 1], [1], [1]'
    - '[3, 0], [2, 1], [1], [1]'
    - '[3, 0], [2, 1], [2], [1]'
    - '[3, 1], [2, 1], [2], [1]'
usually_fixed: [duration1, duration2]
typical: [n > 1, m > 1]
symmetries:
  - swap: [origin1, origin2, duration1, duration2]
  - permute: [origin1, duration1]
  - permute: [origin2, duration2]
  - translate: [origin1, origin2]
  - decrease: [duration1, duration2]
properties: [{contractible: [origin1, duration1]}, {contractible: [origin2, duration2]}]
usage: Keeping two kinds of work apart, such as production and maintenance.
notes: A task of zero duration overlaps nothing.
phrases:
  - two groups of tasks never run together
  - keep jobs out of maintenance periods
keywords: [scheduling constraint, temporal constraint, non-overlapping]
see_also: {coloured_cumulative: generalisation, disjoint: specialisation}
graph_model:
  inputs: ['origin1, duration1', 'origin2, duration2']
  generator: PRODUCT
  arc: >-
    duration1[i] > 0 /\ duration2[j] > 0 /\ origin1[i] < origin2[j] + duration2[j]
    /\ origin2[j] < origin1[i] + duration1[i]
  properties: narc = 0
