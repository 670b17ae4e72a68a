format: 1
purpose: >-
  Task `i` runs from `origin[i]` for `duration[i]` time units. Whenever tasks run, the product of
  their `height` values is at most `limit`.
origin: 'A relative of `cumulative`, from the catalogue.'
categories: [GenPat]
arguments:
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true}
  duration: {type: 'array[int] of var int', doc: how long each task runs, optional: true, absent: 0}
  height: {type: 'array[int] of var int', doc: the factor that each task brings,
    optional: true, absent: 1}
  limit: {type: int, doc: the greatest product allowed, variable: true}
let: {n: length(origin), too_much: 'max(limit, 0) + 1'}
requires: [length(duration) = n, length(height) = n]
restrictions: forall(i in 1..n)(duration[i] >= 0 /\ height[i] >= 1)
formulations:
  tasks:
    category: GenPat
    doc: The product can only rise when a task starts, so it is checked at each start.
    determine:
      factor: {for: j in 1..n, value: 'max(1, min(height[j], too_much))'}
      load:
        doc: >-
          The product over those of the first j tasks that run when task i starts. It stops growing
          once it is above the limit.
        for: i in 1..n, j in 0..n
        within: 1..ub(too_much)
        value: >-
          if j = 0 then 1
          else min(too_much, load[i, j - 1] * (
          if origin[j] <= origin[i] /\ origin[i] < origin[j] + duration[j]
          then factor[j] else 1 endif)) endif
    test: forall(i in 1..n)(duration[i] > 0 -> load[i, n] <= limit)
size: O(n^2)
examples:
  holds: '[0, 1, 3, 4], [3, 3, 2, 3], [2, 3, 1, 5], 6'
  fails: '[0, 1], [2, 2], [3, 3], 8'
all_solutions:
  instance: '[0..2, 0..1], [2, 1], [2..3, 3], 6'
  solutions:
    - '[0, 0], [2, 1], [2, 3], 6'
    - '[0, 1], [2, 1], [2, 3], 6'
    - '[1, 0], [2, 1], [2, 3], 6'
    - '[1, 0], [2, 1], [3, 3], 6'
    - '[1, 1], [2, 1], [2, 3], 6'
    - '[2, 0], [2, 1], [2, 3], 6'
    - '[2, 0], [2, 1], [3, 3], 6'
    - '[2, 1], [2, 1], [2, 3], 6'
    - '[2, 1], [2, 1], [3, 3], 6'
usually_fixed: [duration, height]
typical: [n > 1, product(height) > limit]
symmetries:
  - permute: [origin, duration, height]
  - translate: origin
  - decrease: [duration, height]
  - increase: limit
properties: [{contractible: [origin, duration, height]}]
usage: >-
  Effects that multiply while they overlap, such as the gains of amplifiers that are on together.
notes: >-
  A time at which no task runs is not checked, even if `limit` is 0 or less. The solver's integers
  must hold `limit` times the greatest height.
picture: tasks
phrases:
  - product of the running tasks is bounded
  - joint reliability
keywords: [scheduling constraint, resource constraint, temporal constraint, product,
  compulsory part, zero-duration task]
see_also: {cumulative: related}
graph_model:
  inputs: ['origin, duration, height', 'origin, duration, height']
  generator: PRODUCT
  arc: duration[i] > 0 /\ origin[j] <= origin[i] /\ origin[i] < origin[j] + duration[j]
  sets:
    successors: product(j in successors)(height[j]) <= limit
  note: The successors of a task are the tasks that run when it starts.
