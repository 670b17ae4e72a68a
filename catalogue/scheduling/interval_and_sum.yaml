format: 1
purpose: >-
  Time is cut into intervals of length `size_interval`, starting at 0. The tasks whose `origin` lies
  in one interval have a total `height` of at most `limit`.
origin: 'A relative of `cumulative`, from the catalogue.'
categories: [Logic]
arguments:
  size_interval: {type: int, doc: the length of an interval}
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true, absent: 0}
  height: {type: 'array[int] of var int', doc: how much each task uses, optional: true, absent: 0}
  limit: {type: int, doc: the capacity of an interval, variable: true}
let: {n: length(origin)}
requires: [length(height) = n, size_interval > 0]
restrictions: forall(i in 1..n)(origin[i] >= 0 /\ height[i] >= 0)
root:
  when: >-
    n > 0 /\ width(origin) <= 2 * n * size_interval
    /\ forall(i in 1..n)(width(height[i]) = 1 /\ lb(height[i]) in 0..limit)
  determine:
    interval: '[t div size_interval | t in origin]'
    weight: '[lb(h) | h in height]'
    possible: '[k | k in dom(interval)]'
    load:
      doc: The loads have a known total, so a light interval fills others.
      for: k in 1..length(possible)
      within: 0..sum(weight)
      value: sum(i in 1..n)(weight[i] * (interval[i] = possible[k]))
  post: >-
    gc_bin_packing(limit, interval, weight) /\ sum(load) = sum(weight)
    /\ forall(each in load)(each <= limit)
formulations:
  tasks:
    category: Logic
    doc: Adds the height of each task to those of the later tasks in its interval.
    default: true
    determine:
      interval: '[t div size_interval | t in origin]'
    test: >-
      limit >= 0 /\ forall(i in 1..n)( height[i] + sum(j in i + 1..n)(height[j] * (interval[j] =
      interval[i])) <= limit)
  intervals:
    category: Logic
    doc: Adds up the heights in each interval.
    default: true
    when: width(origin) <= 2 * n * size_interval
    explains: true
    test: >-
      limit >= 0 /\ forall(k in lb(origin) div size_interval..ub(origin) div size_interval)(sum(i in
      1..n)( height[i] * (k * size_interval <= origin[i] /\ origin[i] < (k + 1) * size_interval) )
      <= limit)
size: O(n^2)
reach: 100000000
examples:
  holds: '4, [0, 3, 4, 9, 11], [2, 3, 4, 1, 2], 5'
  fails: '4, [4, 7], [3, 3], 5'
all_solutions:
  instance: '2, [0..3, 1..2], [2, 1..2], 3'
  solutions:
    - '2, [0, 1], [2, 1], 3'
    - '2, [0, 2], [2, 1], 3'
    - '2, [0, 2], [2, 2], 3'
    - '2, [1, 1], [2, 1], 3'
    - '2, [1, 2], [2, 1], 3'
    - '2, [1, 2], [2, 2], 3'
    - '2, [2, 1], [2, 1], 3'
    - '2, [2, 1], [2, 2], 3'
    - '2, [2, 2], [2, 1], 3'
    - '2, [3, 1], [2, 1], 3'
    - '2, [3, 1], [2, 2], 3'
    - '2, [3, 2], [2, 1], 3'
usually_fixed: [height]
typical: [n > 1, size_interval > 1, sum(height) > limit]
symmetries:
  - permute: [origin, height]
  - decrease: height
  - increase: limit
  - {replace: origin, keeping: item div size_interval}
properties: [{contractible: [origin, height]}]
usage: Limiting the work that is released in each day or week.
notes: >-
  The catalogue says that the origins may be shifted, which holds only for a multiple of
  `size_interval`.
phrases:
  - limit the total weight that starts in each period
  - budget for each day or week
keywords: [timetabling constraint, resource constraint, temporal constraint, assignment,
  assignment dimension, interval, automaton, automaton with array of counters]
see_also: {sum_ctr: assignment dimension removed, interval_and_count: related}
graph_model:
  inputs: ['origin, height', 'origin, height']
  generator: PRODUCT
  arc: origin[i] div size_interval = origin[j] div size_interval
  properties: limit >= 0
  sets:
    successors: sum(j in successors)(height[j]) <= limit
  note: The successors of a task are the tasks in its interval.
