format: 1
purpose: >-
  Task `i` runs from `origin[i]` for `duration[i]` time units and uses `height[i]` of a resource.
  For each level `k`, the running tasks whose `priority` is at most `k` never use more than
  `capacity[k]` together.
origin: H. Simonis.
categories: [Conj]
arguments:
  priority: {type: 'array[int] of int', doc: the level of each task, position_in: capacity}
  origin: {type: 'array[int] of var int', doc: when each task starts}
  duration: {type: 'array[int] of var int', doc: how long each task runs}
  height: {type: 'array[int] of var int', doc: how much of the resource each task uses}
  capacity:
    type: 'array[int] of int'
    variable: true
    doc: 'what the tasks up to each level may use'
let: {n: length(origin), m: length(capacity)}
requires:
  - length(priority) = n
  - length(duration) = n
  - length(height) = n
  - forall(i in 1..n)(priority[i] in 1..m)
restrictions: forall(i in 1..n)(duration[i] >= 0 /\ height[i] >= 0)
formulations:
  levels:
    category: Conj
    doc: One `cumulative` for each level, over the tasks up to that level.
    test: >-
      forall(k in 1..m)(capacity[k] >= 0 /\ gc_cumulative(
        [origin[i] | i in 1..n where priority[i] <= k],
        [duration[i] | i in 1..n where priority[i] <= k],
        [height[i] | i in 1..n where priority[i] <= k],
        max(0, capacity[k])))
size: O(n^3)
reach: 100000000
examples:
  holds: '[1, 2, 1, 2], [0, 1, 3, 4], [3, 3, 2, 3], [2, 1, 2, 1], [2, 3]'
  fails: '[1, 1], [0, 1], [2, 2], [2, 1], [2, 3]'
all_solutions:
  instance: '[1, 1, 2], [0..2, 0..2, 1], [2, 1, 2], [2, 1, 1], [2, 3]'
  solutions:
    - '[1, 1, 2], [0, 2, 1], [2, 1, 2], [2, 1, 1], [2, 3]'
    - '[1, 1, 2], [1, 0, 1], [2, 1, 2], [2, 1, 1], [2, 3]'
    - '[1, 1, 2], [2, 0, 1], [2, 1, 2], [2, 1, 1], [2, 3]'
    - '[1, 1, 2], [2, 1, 1], [2, 1, 2], [2, 1, 1], [2, 3]'
usually_fixed: [duration, height]
typical: [m > 1, n > m]
symmetries:
  - permute: [priority, origin, duration, height]
  - translate: origin
  - decrease: [duration, height]
  - increase: [priority, capacity]
properties: [{contractible: [priority, origin, duration, height]}]
usage: Keeping part of a resource in reserve for the tasks of higher levels.
notes: The limits hold at idle times too, so a negative capacity makes the call false.
picture: tasks
phrases:
  - resource capacity by priority
  - reserve capacity for urgent tasks
keywords: [scheduling constraint, resource constraint, temporal constraint, derived collection,
  zero-duration task]
see_also: {cumulative: related}
graph_model:
  for: k in 1..m
  inputs: ['priority, origin, duration, height', 'priority, origin, duration, height']
  generator: PRODUCT
  arc: >-
    priority[i] <= k /\ priority[j] <= k /\ duration[i] > 0 /\ origin[j] <= origin[i]
    /\ origin[i] < origin[j] + duration[j]
  properties: capacity[k] >= 0
  sets:
    successors: sum(j in successors)(height[j]) <= capacity[k]
  note: The successors of a task are the tasks up to level `k` that run when it starts.
