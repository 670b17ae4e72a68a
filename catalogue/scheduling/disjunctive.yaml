format: 1
purpose: >-
  Task `i` runs from `origin[i]` for `duration[i]` time units, and no two tasks run at the same
  time. A task of zero duration may lie anywhere.
origin: Carlier (1982).
synonyms: [one_machine]
categories: [Sort]
arguments:
  origin: {type: 'array[int] of var int', doc: when each task starts,
    optional: true, absent: 'ub(origin) + i * max(ub(duration), 0)'}
  duration: {type: 'array[int] of var int', doc: how long each task runs,
    optional: true, absent: 'max(lb(duration[i]), 0)', kept_below: 0}
let: {n: length(origin)}
requires: length(duration) = n
restrictions: forall(i in 1..n)(duration[i] >= 0)
root:
  post: std_disjunctive(origin, duration)
  when: n > 1 /\ lb(duration) >= 0 /\ width(origin) + ub(duration) < 1000000
half:
  also_implied: true
  determine:
    earliest: lb(origin)
    longest: ub(duration)
    copied: n * longest < 1000000 /\ forall(d in duration)(width(d) = 1)
    copy:
      doc: Unless `b` holds, the tasks are set side by side, where they cannot clash.
      value: '[if b then origin[i] else earliest + (i - 1) * longest endif | i in 1..n where copied]'
  post: >-
    std_cumulative(origin, duration, [1 | i in 1..n], if b then 1 else n endif)
    /\ if copied then std_disjunctive(copy, duration) else true endif
  when: n > 2 /\ lb(duration) > 0 /\ width(origin) + ub(duration) < 1000000
formulations:
  sort:
    category: Sort
    doc: Sorts the tasks by their start, and checks that each ends before the next one starts.
    determine:
      horizon: if n = 0 then 0 else max(i in 1..n)(origin[i] + duration[i]) endif
      start:
        doc: A task of zero duration is moved to the horizon, where it is in nobody's way.
        for: i in 1..n
        value: if duration[i] > 0 then origin[i] else horizon endif
      sorted_start: sort(start)
      rank:
        doc: Tasks that start together keep their order, so that there is just one permutation.
        value: stable_rank(start)
      sorted_duration:
        for: k in 1..n
        value: duration[clamp(first_true([rank[i] = k | i in 1..n]))]
    test: forall(k in 1..n - 1)(sorted_start[k] + sorted_duration[k] <= sorted_start[k + 1])
  events:
    category: Sort
    doc: >-
      Sorts the starts and the ends separately. By the time that k + 1 tasks have started, k must
      have ended.
    determine:
      starts: sort(origin)
      ends: sort([origin[i] + duration[i] | i in 1..n])
    test: forall(k in 1..n - 1)(ends[k] <= starts[k + 1])
  pairs:
    category: Logic
    doc: Of every two tasks, one is empty or ends before the other starts.
    default: true
    test: >-
      forall(i, j in 1..n where i < j)(
        duration[i] <= 0 \/ duration[j] <= 0
        \/ origin[i] + duration[i] <= origin[j] \/ origin[j] + duration[j] <= origin[i])
size: O(n^2)
reach: 100000000
examples:
  holds: ['[4, 0, 9, 6], [2, 3, 2, 3]', '[0, 0, 1], [3, 0, 0]']
  fails: ['[0, 2], [3, 1]', '[1, 1], [2, 1]']
all_solutions:
  instance: '[0..2, 0..2, 1], [2, 1, 0..1]'
  solutions:
    - '[0, 2, 1], [2, 1, 0]'
    - '[1, 0, 1], [2, 1, 0]'
    - '[2, 0, 1], [2, 1, 0]'
    - '[2, 0, 1], [2, 1, 1]'
    - '[2, 1, 1], [2, 1, 0]'
usually_fixed: [duration]
typical: [n > 2, min(duration) > 0]
symmetries: [{permute: [origin, duration]}, {translate: origin}, {decrease: duration}]
properties: [{contractible: [origin, duration]}]
usage: Scheduling the tasks of a machine that does one thing at a time.
notes: >-
  The report's sort needs positive durations, and leaves the order of equal starts open. Here tasks
  of zero duration are first moved past all others, and the sort is stable. As in MiniZinc's
  `disjunctive`, an absent task may not have a negative duration either.
picture: tasks
phrases:
  - no overlap of tasks in time
  - one job at a time on a machine
  - unary resource
  - job shop, flow shop or open shop scheduling
  - meetings in one room do not clash
  - intervals do not intersect
  - mutual exclusion
  - tasks cannot happen at the same time
  - a person cannot be in two places at once
  - single machine sequencing
  - one after another, in any order
  - no double booking of appointments
  - exclusive use of a resource
known_as: {CPMpy: NoOverlap, XCSP3: noOverlap, CP-SAT: AddNoOverlap}
keywords: [core, scheduling constraint, resource constraint, decomposition, disjunction,
  sort based reformulation, maximum clique, sequencing with release times and deadlines,
  sequence dependent set-up, compulsory part, constructive disjunction, Phi-tree,
  zero-duration task]
see_also: {disjunctive_or_same_end: implies, disjunctive_or_same_start: implies,
  cumulative: generalisation, diffn: generalisation, precedence: implied by,
  all_min_dist: specialisation, alldifferent: specialisation, calendar: related}
graph_model:
  inputs: origin, duration
  generator: CLIQUE(<)
  arc: >-
    duration[i] = 0 \/ duration[j] = 0 \/ origin[i] + duration[i] <= origin[j]
    \/ origin[j] + duration[j] <= origin[i]
  properties: narc = n * (n - 1) div 2
