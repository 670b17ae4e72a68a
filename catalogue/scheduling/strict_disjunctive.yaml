format: 1
purpose: >-
  Task `i` runs from `start[i]` for `duration[i]` time units. Of every two tasks, one ends before
  the other starts, so a task of zero duration may not lie inside another.
origin: MiniZinc's `disjunctive_strict`; it is not in the catalogue.
synonyms: [disjunctive_strict, no_overlap]
categories: [Logic]
arguments:
  start: {type: 'array[int] of var int', doc: when each task starts,
    optional: true, absent: 'ub(start) + i * max(ub(duration), 0)'}
  duration: {type: 'array[int] of var int', doc: how long each task runs,
    optional: true, absent: 'max(lb(duration[i]), 0)'}
let: {n: length(start)}
requires: length(duration) = n
restrictions: forall(i in 1..n)(duration[i] >= 0)
root:
  post: std_disjunctive_strict(start, duration)
  when: n > 1 /\ width(start) + ub(duration) < 1000000
formulations:
  pairs:
    category: Logic
    doc: Of every two tasks, one ends before the other starts.
    test: >-
      forall(i, j in 1..n where i < j)(
        start[i] + duration[i] <= start[j] \/ start[j] + duration[j] <= start[i])
size: O(n^2)
examples:
  holds: '[1, 6, 4, 4], [3, 2, 0, 2]'
  fails: ['[1, 3], [3, 2]', '[1, 2], [3, 0]']
all_solutions:
  instance: '[1..2, 1..4], [2, 0..1]'
  solutions:
    - '[1, 1], [2, 0]'
    - '[1, 3], [2, 0]'
    - '[1, 3], [2, 1]'
    - '[1, 4], [2, 0]'
    - '[1, 4], [2, 1]'
    - '[2, 1], [2, 0]'
    - '[2, 1], [2, 1]'
    - '[2, 2], [2, 0]'
    - '[2, 4], [2, 0]'
    - '[2, 4], [2, 1]'
usually_fixed: [duration]
typical: n > 2
symmetries: [{permute: [start, duration]}, {translate: start}, {decrease: duration}]
properties: [{contractible: [start, duration]}]
usage: Jobs on one machine, with inspections that take no time but cannot interrupt a job.
notes: >-
  The predicate `gc_disjunctive_strict` is something else: the form of `gc_disjunctive` that posts
  its restrictions and reifies its condition.
phrases:
  - no overlap, even for tasks of zero length
  - instant events not inside a task
known_as: {CPMpy: NoOverlap, CP-SAT: AddNoOverlap}
keywords: [scheduling constraint, resource constraint, disjunction, decomposition, zero-duration task]
see_also: {disjunctive: implies, diffn_xy: generalisation}
