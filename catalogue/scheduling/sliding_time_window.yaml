format: 1
purpose: >-
  Task `i` runs from `origin[i]` for `duration[i]` time units. Together, the tasks spend at most
  `limit` time units in any window of `window_size` time units.
origin: N. Beldiceanu.
categories: [Conj]
arguments:
  window_size: {type: int, doc: the length of a window, variable: true}
  limit: {type: int, doc: the most time that the tasks may spend in a window, variable: true}
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true}
  duration: {type: 'array[int] of var int', doc: how long each task runs, optional: true, absent: 0}
let: {n: length(origin)}
requires: [length(duration) = n, window_size > 0]
restrictions: forall(i in 1..n)(duration[i] >= 0)
formulations:
  edges:
    category: Conj
    doc: >-
      Some fullest window begins where a task starts or ends where a task ends, so only those are
      checked.
    determine:
      starts: origin ++ [origin[i] + duration[i] - window_size | i in 1..n]
    test: >-
      limit >= 0 /\ forall(k in 1..2 * n)(gc_sliding_time_window_from_start(window_size, limit,
      origin, duration, starts[k]))
size: O(n^2)
reach: 100000000
examples:
  holds: '6, 4, [0, 5, 10], [3, 2, 3]'
  fails: '4, 3, [0, 2], [3, 1]'
all_solutions:
  instance: '3, 2, [0..1, 2..4], [2, 1..2]'
  solutions:
    - '3, 2, [0, 3], [2, 1]'
    - '3, 2, [0, 3], [2, 2]'
    - '3, 2, [0, 4], [2, 1]'
    - '3, 2, [0, 4], [2, 2]'
    - '3, 2, [1, 4], [2, 1]'
    - '3, 2, [1, 4], [2, 2]'
usually_fixed: [duration]
typical: [n > 1, window_size > 1, sum(duration) > limit]
symmetries:
  - permute: [origin, duration]
  - translate: origin
  - decrease: [window_size, duration]
  - increase: limit
properties: [{contractible: [origin, duration]}]
usage: Rules such as at most 40 hours of work in any 7 days.
notes: Tasks may overlap, and then the time of each counts.
picture: tasks
phrases:
  - maximum working time in any rolling period
  - duty hours in every 24 hours
  - duty cycle
keywords: [sliding sequence constraint, temporal constraint]
see_also: {shift: related, sliding_time_window_sum: related,
  sliding_time_window_from_start: related}
graph_model:
  determine:
    start: origin ++ [origin[t] + duration[t] - window_size | t in 1..n]
  inputs: [start, 'origin, duration']
  generator: PRODUCT
  arc: origin[j] < start[i] + window_size /\ start[i] < origin[j] + duration[j]
  properties: limit >= 0
  sets:
    successors: >-
      sum(j in successors)(min(start[i] + window_size, origin[j] + duration[j]) - max(start[i],
      origin[j])) <= limit
  note: >-
    Some fullest window starts or ends with a task. The published model has only the first kind, and
    overlooks the tasks that are already running.
