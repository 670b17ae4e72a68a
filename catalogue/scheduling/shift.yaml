format: 1
purpose: >-
  Task `i` runs from `origin[i]` to `end[i]`. Tasks that overlap, or have a gap of at most
  `min_break` between them, belong to the same shift. No shift lasts longer than `max_range` from
  its first origin to its last end.
origin: N. Beldiceanu.
categories: [GenPat]
arguments:
  min_break: {type: int, doc: the longest gap that does not end a shift, variable: true}
  max_range: {type: int, doc: the greatest length of a shift, variable: true}
  origin: {type: 'array[int] of var int', doc: when each task starts,
    optional: true, absent: nearest}
  end: {type: 'array[int] of var int', doc: when each task ends, optional: true, absent: nearest}
let: {n: length(origin)}
requires: [length(end) = n, min_break >= 0]
restrictions: forall(i in 1..n)(origin[i] < end[i])
formulations:
  closing:
    category: GenPat
    doc: >-
      Finds the tasks that end a shift. Each task is followed by such an end within `max_range` of
      its origin.
    determine:
      closes:
        doc: Whether every task that ends later starts after a break.
        for: j in 1..n
        within: bool
        value: forall(k in 1..n where k != j)(end[k] <= end[j] \/ origin[k] > end[j] + min_break)
    test: >-
      forall(i in 1..n)(exists(j in 1..n)(closes[j] /\ end[i] <= end[j]
      /\ end[j] <= origin[i] + max_range))
size: O(n^2)
examples:
  holds: '2, 6, [0, 4, 9, 11], [2, 6, 12, 14]'
  fails: '2, 6, [0, 4, 7], [2, 5, 8]'
all_solutions:
  instance: '1, 3, [0, 1..4], [2, 3..5]'
  solutions:
    - '1, 3, [0, 1], [2, 3]'
    - '1, 3, [0, 2], [2, 3]'
    - '1, 3, [0, 4], [2, 5]'
typical: [n > 2, min_break > 1, min_break < max_range]
symmetries:
  - permute: [origin, end]
  - translate: [origin, end]
  - decrease: min_break
  - increase: max_range
properties: [{contractible: [origin, end]}]
usage: Rules on working time, where only a long enough break starts a new shift.
notes: As in the catalogue, a gap of exactly `min_break` does not end a shift.
picture: tasks
phrases:
  - maximum length of a working day
  - rest break between duties
  - driver hours
keywords: [scheduling constraint, timetabling constraint, temporal constraint]
see_also: {sliding_time_window: related}
graph_model:
  inputs: origin, end
  generator: CLIQUE
  arc: origin[j] <= end[i] + min_break /\ origin[i] <= end[j] + min_break
  components: max(k in vertices)(end[k]) - min(k in vertices)(origin[k]) <= max_range
  class: symmetric
  note: Each connected component is a shift.
