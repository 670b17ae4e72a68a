format: 1
purpose: >-
  Task `i` runs from `origin[i]` for `duration[i]` time units and uses `height[i]` of a resource.
  The total use is never above `limit`, and what it has above `intermediate_level` adds up over time
  to `surface_on_top`.
origin: 'A relative of `cumulative`, from the catalogue.'
categories: [GenPat]
arguments:
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true}
  duration: {type: 'array[int] of var int', doc: how long each task runs,
    optional: true, absent: 'max(lb(duration[i]), 0)'}
  height: {type: 'array[int] of var int', doc: how much of the resource each task uses,
    optional: true, absent: 0}
  limit: {type: int, doc: the capacity of the resource, variable: true}
  intermediate_level: {type: int, doc: the use that is free of charge, variable: true}
  surface_on_top: {type: var int, doc: the area of the profile above `intermediate_level`}
let: {n: length(origin), margin: limit - intermediate_level}
requires: [length(duration) = n, length(height) = n]
restrictions:
  - forall(i in 1..n)(duration[i] >= 0 /\ height[i] >= 0)
  - surface_on_top >= 0
function: surface_on_top
formulations:
  events:
    category: GenPat
    doc: Sorts the starts and ends. The load is constant from each of them to the next.
    default: true
    determine:
      time: sort(origin ++ [origin[i] + duration[i] | i in 1..n])
      load:
        for: k in 1..2 * n - 1
        value: >-
          sum(i in 1..n)(height[i] * (origin[i] <= time[k] /\ time[k] < origin[i] + duration[i]))
      area:
        for: k in 1..2 * n - 1
        value: max(0, time[k + 1] - time[k]) * max(0, min(load[k] - intermediate_level, margin))
    test: >-
      intermediate_level >= 0 /\ gc_cumulative(origin, duration, height, limit) /\ surface_on_top =
      sum(area)
  times:
    category: GenPat
    doc: Adds up the excess at each point in time.
    default: true
    when: width(origin) + ub(duration) <= 20 * n
    determine:
      profile: >-
        [sum(i in 1..n)(height[i] * (origin[i] <= t /\ t < origin[i] + duration[i]))
        | t in lb(origin)..max([lb(origin)] ++ [ub(origin[i]) + ub(duration[i]) | i in 1..n]) - 1]
      above: sum(use in profile)(max(0, use - intermediate_level))
      below:
        doc: The work that fits under the level. The rest lies above it, which is known sooner.
        value: sum(use in profile)(min(use, intermediate_level))
    test: >-
      intermediate_level >= 0 /\ gc_cumulative(origin, duration, height, limit) /\ surface_on_top =
      max(above, sum(i in 1..n)(duration[i] * height[i]) - below)
size: O(n^2)
reach: 10000000
examples:
  holds: '[0, 1, 3, 4], [3, 3, 2, 3], [1, 2, 1, 2], 3, 2, 4'
  fails: '[0, 1], [2, 2], [2, 1], 3, 2, 0'
all_solutions:
  instance: '[0..2, 0..1], [2, 2], [2, 1..2], 3, 2, 1..2'
  solutions:
    - '[0, 0], [2, 2], [2, 1], 3, 2, 2'
    - '[0, 1], [2, 2], [2, 1], 3, 2, 1'
    - '[1, 0], [2, 2], [2, 1], 3, 2, 1'
    - '[1, 1], [2, 2], [2, 1], 3, 2, 2'
    - '[2, 1], [2, 2], [2, 1], 3, 2, 1'
usually_fixed: [duration, height]
typical: [n > 1, intermediate_level > 0, intermediate_level < limit, surface_on_top > 0]
symmetries: [{permute: [origin, duration, height]}, {translate: origin}, {increase: limit}]
properties: [{determined: surface_on_top}]
usage: Minimising overtime or hired capacity under a hard limit.
picture: tasks
phrases:
  - overtime or overload above a nominal capacity
  - penalty for exceeding a resource
  - resource levelling
keywords: [predefined constraint, soft constraint, scheduling constraint, resource constraint,
  temporal constraint, relaxation]
see_also: {cumulative: hard version}
