format: 1
purpose: >-
  A task from `span_start` for `span_duration` time units runs from the first start to the last end
  of the tasks that occur. If none occurs, it does not either, and its duration is 0.
origin: MiniZinc's `span`, after Laborie and Rogerie (2008); it is not in the catalogue.
categories: [GenPat, Logic]
arguments:
  span_on: {type: var int, doc: '1 if the spanning task occurs, and otherwise 0'}
  span_start: {type: var int, doc: when the spanning task starts, absence: span_on}
  span_duration: {type: var int, doc: how long the spanning task runs}
  on: {type: 'array[int] of var int', doc: '1 for each task that occurs, and 0 for the others'}
  start: {type: 'array[int] of var int', doc: when each task starts, absence: on}
  duration: {type: 'array[int] of var int', doc: how long each task runs}
let: {n: length(start)}
requires: length(on) = n /\ length(duration) = n
restrictions: [span_on in 0..1, 'forall(i in 1..n)(on[i] in 0..1)']
formulations:
  extremes:
    category: GenPat
    doc: Determines the first start and the last end, with the other tasks moved out of the way.
    default: true
    when: n > 0 /\ width(start) + width(duration) < 1000000
    determine:
      late: ub(start)
      early: lb(start) + lb(duration)
      first: min([late] ++ [if on[i] = 1 then start[i] else late endif | i in 1..n])
      last: max([early] ++ [if on[i] = 1 then start[i] + duration[i] else early endif | i in 1..n])
    test: >-
      (span_on = 1 <-> exists(i in 1..n)(on[i] = 1))
      /\ (span_on = 1 -> span_start = first /\ span_start + span_duration = last)
      /\ (span_on = 1 \/ span_duration = 0)
  bounds:
    category: Logic
    doc: Each task that occurs lies within the span, one starts with it, and one ends with it.
    default: true
    test: >-
      forall(i in 1..n)(on[i] = 1 ->
        span_on = 1 /\ span_start <= start[i] /\ start[i] + duration[i] <= span_start + span_duration)
      /\ (span_on = 1 -> exists(i in 1..n)(on[i] = 1 /\ start[i] = span_start))
      /\ (span_on = 1 ->
        exists(i in 1..n)(on[i] = 1 /\ start[i] + duration[i] = span_start + span_duration))
      /\ (span_on = 1 \/ span_duration = 0)
size: O(n)
examples:
  holds: ['1, 2, 7, [1, 0, 1], [6, 1, 2], [3, 4, 2]', '0, 5, 0, [0, 0], [6, 1], [3, 4]']
  fails: '1, 1, 8, [1, 0], [6, 1], [3, 4]'
all_solutions:
  instance: '1, 1..3, 2..4, [0..1, 0..1], [1, 2..3], [2, 2]'
  solutions:
    - '1, 1, 2, [1, 0], [1, 2], [2, 2]'
    - '1, 1, 2, [1, 0], [1, 3], [2, 2]'
    - '1, 1, 3, [1, 1], [1, 2], [2, 2]'
    - '1, 1, 4, [1, 1], [1, 3], [2, 2]'
    - '1, 2, 2, [0, 1], [1, 2], [2, 2]'
    - '1, 3, 2, [0, 1], [1, 3], [2, 2]'
typical: [n > 1, sum(on) > 1]
symmetries: [{permute: [on, start, duration]}, {translate: [span_start, start]}]
properties: [{determined: span_duration}]
usage: The time for which a project ties up a site, when some of its activities may be dropped.
phrases:
  - a parent task covers its subtasks
  - project phase from first start to last end
  - summary activity
keywords: [scheduling constraint, temporal constraint, optional task]
see_also: {alternative: implied by, minimum: related, maximum: related}
