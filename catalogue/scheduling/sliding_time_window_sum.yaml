format: 1
purpose: >-
  Task `i` runs from `origin[i]` to `end[i]` and is worth `npoint[i]` points. The tasks that overlap
  any one window of `window_size` time units are together worth at most `limit` points.
origin: 'A relative of `sliding_time_window`, from the catalogue.'
categories: [GenPat]
arguments:
  window_size: {type: int, doc: the length of a window, variable: true}
  limit: {type: int, doc: the most points that a window may meet, variable: true}
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true, absent: 0}
  end: {type: 'array[int] of var int', doc: when each task ends, optional: true, absent: 0}
  npoint: {type: 'array[int] of var int', doc: the points of each task, optional: true, absent: 0}
let: {n: length(origin)}
requires: [length(end) = n, length(npoint) = n, window_size > 0]
restrictions: forall(i in 1..n)(origin[i] <= end[i] /\ npoint[i] >= 0)
formulations:
  stretched:
    category: GenPat
    doc: >-
      A task meets a window if, made longer by `window_size` less one, it covers the last instant of
      the window. That leaves a `cumulative`.
    determine:
      duration: {for: i in 1..n, value: 'max(1, end[i] - origin[i] + window_size - 1)'}
      height: {for: i in 1..n, value: 'npoint[i] * (origin[i] < end[i])'}
    test: gc_cumulative(origin, duration, height, limit)
size: O(n^2)
reach: 100000000
examples:
  holds: '4, 7, [0, 3, 8], [2, 6, 9], [4, 3, 4]'
  fails: '4, 6, [0, 4], [2, 5], [4, 3]'
all_solutions:
  instance: '3, 4, [0, 2..4], [1..2, 5], [3, 1..2]'
  solutions:
    - '3, 4, [0, 2], [1, 5], [3, 1]'
    - '3, 4, [0, 2], [2, 5], [3, 1]'
    - '3, 4, [0, 3], [1, 5], [3, 1]'
    - '3, 4, [0, 3], [1, 5], [3, 2]'
    - '3, 4, [0, 3], [2, 5], [3, 1]'
    - '3, 4, [0, 4], [1, 5], [3, 1]'
    - '3, 4, [0, 4], [1, 5], [3, 2]'
    - '3, 4, [0, 4], [2, 5], [3, 1]'
    - '3, 4, [0, 4], [2, 5], [3, 2]'
usually_fixed: [npoint]
typical: [n > 1, window_size > 1, sum(npoint) > limit]
symmetries:
  - permute: [origin, end, npoint]
  - translate: [origin, end]
  - decrease: [window_size, npoint]
  - increase: limit
properties: [{contractible: [origin, end, npoint]}]
usage: Limiting the strain of the duties that fall, even in part, within any week.
notes: A task that ends when it starts overlaps no window.
picture: tasks
phrases:
  - points or fatigue of tasks in any rolling period
keywords: [sliding sequence constraint, temporal constraint, time window, sum]
see_also: {sliding_time_window: related}
graph_model:
  inputs: origin, end, npoint
  generator: CLIQUE
  arc: origin[j] < end[j] /\ end[i] <= end[j] /\ origin[j] - end[i] < window_size - 1
  properties: limit >= 0
  sets:
    successors: sum(j in successors)(npoint[j]) <= limit
  note: >-
    The successors of a task overlap the window that starts at its last instant. The published model
    also counts tasks of zero duration.
