format: 1
purpose: >-
  Task `i` runs from `origin[i]` for `duration[i]` time units and uses `height[i]` of a resource. At
  no time do the running tasks together use more than `limit`.
origin: Aggoun and Beldiceanu (1993).
synonyms: [cumulative_max]
categories: [Logic]
arguments:
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true}
  duration: {type: 'array[int] of var int', doc: how long each task runs,
    optional: true, absent: 'max(lb(duration[i]), 0)'}
  height: {type: 'array[int] of var int', doc: how much of the resource each task uses,
    optional: true, absent: 0}
  limit: {type: int, doc: the capacity of the resource, variable: true}
let: {n: length(origin)}
requires: [length(duration) = n, length(height) = n]
restrictions: forall(i in 1..n)(duration[i] >= 0 /\ height[i] >= 0)
root:
  variable: true
  post: limit >= 0 /\ std_cumulative(origin, duration, height, limit)
  when: n > 0 /\ lb(height) >= 0 /\ width(origin) + ub(duration) < 1000000
half:
  also_implied: true
  post: >-
    std_cumulative(origin, duration, height, if b then limit else ub(limit) + n * ub(height) endif)
  when: >-
    n > 0 /\ lb(limit) >= 0 /\ lb(height) >= 0 /\ width(origin) + ub(duration) < 1000000
    /\ ub(limit) + n * ub(height) < 1000000
formulations:
  tasks:
    category: Logic
    doc: The load can only rise when a task starts, so it is checked at each start.
    default: true
    determine:
      load:
        for: i in 1..n
        value: >-
          sum(j in 1..n where origin[j] <= origin[i] /\ origin[i] < origin[j] + duration[j])(
          height[j])
    test: limit >= 0 /\ forall(i in 1..n)(load[i] <= limit)
  times:
    category: Logic
    doc: The load is checked at each point in time.
    default: true
    when: width(origin) <= 4 * n
    explains: true
    published: >-
      The published decomposition is off by one and has unit heights only, and its rules blame all
      other tasks. These blame a set of tasks whose heights fill the limit.
    test: >-
      limit >= 0 /\ forall(t in lb(origin)..ub(origin))( sum(i in 1..n)(height[i] * (origin[i] <= t
      /\ t < origin[i] + duration[i])) <= limit)
size: O(n^2)
reach: 100000000
examples:
  holds: '[0, 1, 3, 4], [3, 3, 2, 3], [1, 2, 1, 2], 3'
  fails: '[0, 1], [2, 2], [2, 2], 3'
all_solutions:
  instance: '[0..2, 0..2, 1], [2, 1..2, 1], [2, 2, 1], 3'
  solutions:
    - '[0, 2, 1], [2, 1, 1], [2, 2, 1], 3'
    - '[0, 2, 1], [2, 2, 1], [2, 2, 1], 3'
    - '[1, 0, 1], [2, 1, 1], [2, 2, 1], 3'
    - '[2, 0, 1], [2, 1, 1], [2, 2, 1], 3'
    - '[2, 0, 1], [2, 2, 1], [2, 2, 1], 3'
    - '[2, 1, 1], [2, 1, 1], [2, 2, 1], 3'
usually_fixed: [duration, height]
typical: [n > 1, sum(height) > limit]
symmetries:
  - permute: [origin, duration, height]
  - translate: origin
  - decrease: [duration, height]
  - increase: limit
properties: [{contractible: [origin, duration, height]}]
usage: Scheduling tasks that share workers, machines or power.
notes: A task of zero duration uses nothing, whatever its height.
picture: tasks
phrases:
  - resource capacity over time
  - project scheduling, RCPSP
  - tasks share a limited number of workers, machines or rooms
  - at most k tasks at the same time
  - peak demand or power stays within a limit
  - renewable resource
  - parallel jobs
  - each task needs some units of a resource while it runs
  - never more than k jobs running at once
  - limited crew, staff, tools or equipment
  - usage at any time does not exceed what is available
  - peak load, energy or bandwidth
  - overlapping bookings up to a capacity
known_as: {CPMpy: Cumulative, XCSP3: cumulative, CP-SAT: AddCumulative}
keywords: [core, scheduling constraint, resource constraint, temporal constraint,
  linear programming, dynamic programming, compulsory part, producer-consumer, squared squares,
  automaton, automaton with array of counters, sequencing with release times and deadlines,
  cumulative longest hole problems, Phi-tree, zero-duration task]
see_also: {coloured_cumulatives: assignment dimension added,
  cumulatives: assignment dimension added, cumulative_two_d: generalisation, diffn: implied by,
  soft_cumulative: soft variant, atmost: specialisation, bin_packing: specialisation,
  disjunctive: specialisation}
graph_model:
  inputs: ['origin, duration, height', 'origin, duration, height']
  generator: PRODUCT
  arc: duration[i] > 0 /\ origin[j] <= origin[i] /\ origin[i] < origin[j] + duration[j]
  properties: limit >= 0
  sets:
    successors: sum(j in successors)(height[j]) <= limit
  class: [acyclic, bipartite, no_loop]
  note: The successors of a task are the tasks that run when it starts.
