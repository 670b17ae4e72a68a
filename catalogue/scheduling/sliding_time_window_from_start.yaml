format: 1
purpose: >-
  Task `i` runs from `origin[i]` for `duration[i]` time units. Together, the tasks spend at most
  `limit` time units in the window of `window_size` time units that begins at `start`.
origin: The catalogue.
categories: [GenPat]
arguments:
  window_size: {type: int, doc: the length of the window, variable: true}
  limit: {type: int, doc: the most time that the tasks may spend in the window, variable: true}
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true}
  duration: {type: 'array[int] of var int', doc: how long each task runs, optional: true, absent: 0}
  start: {type: var int, doc: when the window begins}
let: {n: length(origin)}
requires: [length(duration) = n, window_size > 0]
restrictions: forall(i in 1..n)(duration[i] >= 0)
formulations:
  overlaps:
    category: GenPat
    doc: Determines how much of each task lies in the window, and adds that up.
    determine:
      inside:
        for: i in 1..n
        value: >-
          max(0, min([window_size, duration[i], origin[i] + duration[i] - start,
          start + window_size - origin[i]]))
    test: sum(inside) <= limit
size: O(n)
reach: 100000000
examples:
  holds: '6, 4, [0, 4, 7], [3, 2, 4], 2'
  fails: '4, 3, [0, 2], [3, 3], 1'
all_solutions:
  instance: '3, 2, [0..1, 3], [2, 2..3], 0..3'
  solutions:
    - '3, 2, [0, 3], [2, 2], 0'
    - '3, 2, [0, 3], [2, 2], 1'
    - '3, 2, [0, 3], [2, 2], 2'
    - '3, 2, [0, 3], [2, 2], 3'
    - '3, 2, [0, 3], [2, 3], 0'
    - '3, 2, [0, 3], [2, 3], 1'
    - '3, 2, [0, 3], [2, 3], 2'
    - '3, 2, [1, 3], [2, 2], 0'
    - '3, 2, [1, 3], [2, 2], 3'
    - '3, 2, [1, 3], [2, 3], 0'
usually_fixed: [duration]
typical: [n > 1, limit > 0, limit < window_size]
symmetries:
  - permute: [origin, duration]
  - translate: [origin, start]
  - decrease: [window_size, duration]
  - increase: limit
properties: [{contractible: [origin, duration]}]
usage: Limiting the work in the hours that follow some event.
picture: tasks
phrases:
  - working time in one given period
keywords: [sliding sequence constraint, temporal constraint, derived collection]
see_also: {sliding_time_window: over all windows, sliding_time_window_sum: related}
graph_model:
  inputs: [start, 'origin, duration']
  generator: PRODUCT
  arc: origin[j] < start + window_size /\ start < origin[j] + duration[j]
  weight: min(start + window_size, origin[j] + duration[j]) - max(start, origin[j])
  properties: sum_weight_arc <= limit
