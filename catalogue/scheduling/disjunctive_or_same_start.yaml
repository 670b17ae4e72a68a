format: 1
purpose: >-
  Task `i` runs from `origin[i]` for `duration[i]` time units. Two tasks may overlap only if they
  start at the same time. A task of zero duration may lie anywhere.
origin: Scheduling.
synonyms: [same_start_or_disjunctive, non_overlap_or_same_start, same_start_or_non_overlap]
categories: [Logic]
arguments:
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true}
  duration: {type: 'array[int] of var int', doc: how long each task runs, optional: true, absent: 0}
let: {n: length(origin)}
requires: length(duration) = n
restrictions: forall(i in 1..n)(duration[i] >= 0)
formulations:
  pairs:
    category: Logic
    doc: Of every two tasks, one is empty, one ends before the other starts, or both start together.
    test: >-
      forall(i, j in 1..n where i < j)(
        duration[i] <= 0 \/ duration[j] <= 0
        \/ origin[i] + duration[i] <= origin[j] \/ origin[j] + duration[j] <= origin[i]
        \/ origin[i] = origin[j])
size: O(n^2)
examples:
  holds: '[0, 0, 4, 6], [2, 4, 2, 1]'
  fails: '[0, 1], [3, 2]'
all_solutions:
  instance: '[0..3, 0..2], [2, 3]'
  solutions:
    - '[0, 0], [2, 3]'
    - '[0, 2], [2, 3]'
    - '[1, 1], [2, 3]'
    - '[2, 2], [2, 3]'
    - '[3, 0], [2, 3]'
usually_fixed: [duration]
typical: [n > 2, min(duration) > 0]
symmetries: [{permute: [origin, duration]}, {translate: origin}, {decrease: duration}]
properties: [{contractible: [origin, duration]}]
usage: An oven or other batch machine, which is loaded only when it is empty.
picture: tasks
phrases:
  - tasks overlap only when they begin together
  - batch processing
keywords: [scheduling constraint, resource constraint, decomposition, disjunction,
  zero-duration task]
see_also: {disjunctive: implied by, disjunctive_or_same_end: related}
graph_model:
  inputs: origin, duration
  generator: CLIQUE(<)
  arc: >-
    duration[i] = 0 \/ duration[j] = 0 \/ origin[i] + duration[i] <= origin[j]
    \/ origin[j] + duration[j] <= origin[i] \/ origin[i] = origin[j]
  properties: narc = n * (n - 1) div 2
