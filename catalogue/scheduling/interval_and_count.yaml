format: 1
purpose: >-
  Time is cut into intervals of length `size_interval`, starting at 0. In each interval lies the
  `origin` of at most `atmost` tasks whose `colour` is in `colours`.
origin: Cousin (1993).
categories: [Logic]
arguments:
  atmost: {type: int, doc: how many such tasks an interval may hold, variable: true}
  colours: {type: set of int, doc: the colours that count}
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true}
  colour: {type: 'array[int] of var int', doc: the colour of each task, optional: true}
  size_interval: {type: int, doc: the length of an interval}
let: {n: length(origin)}
requires: [length(colour) = n, size_interval > 0]
restrictions: forall(i in 1..n)(origin[i] >= 0)
formulations:
  tasks:
    category: Logic
    doc: Counts each task together with the later tasks in its interval.
    default: true
    determine:
      interval: '[t div size_interval | t in origin]'
    test: >-
      atmost >= 0 /\ forall(i in 1..n)(sum(j in i..n)(interval[j] = interval[i] /\ colour[j] in
      colours) <= atmost)
  intervals:
    category: Logic
    doc: Counts the tasks in each interval.
    default: true
    when: width(origin) <= 2 * n * size_interval
    explains: true
    test: >-
      atmost >= 0 /\ forall(k in lb(origin) div size_interval..ub(origin) div size_interval)(sum(i
      in 1..n)( k * size_interval <= origin[i] /\ origin[i] < (k + 1) * size_interval /\ colour[i]
      in colours) <= atmost)
size: O(n^2)
examples:
  holds: '2, {1, 3}, [0, 2, 3, 4, 9], [1, 2, 3, 1, 3], 4'
  fails: '1, {1}, [4, 7], [1, 1], 4'
all_solutions:
  instance: '1, {1}, [0..3, 1..2], [1, 1], 2'
  solutions:
    - '1, {1}, [0, 2], [1, 1], 2'
    - '1, {1}, [1, 2], [1, 1], 2'
    - '1, {1}, [2, 1], [1, 1], 2'
    - '1, {1}, [3, 1], [1, 1], 2'
usually_fixed: [colour]
typical: [atmost > 0, atmost < n, size_interval > 1]
symmetries:
  - permute: [origin, colour]
  - increase: atmost
  - {replace: origin, keeping: item div size_interval}
  - {replace: colour, keeping: item in colours}
properties: [{contractible: [origin, colour]}]
usage: Limiting the lessons of one kind in each half-day of a timetable.
notes: >-
  The catalogue says that the origins may be shifted, which holds only for a multiple of
  `size_interval`.
phrases:
  - limit the tasks of some kind that start in each period
  - so many lessons a day
keywords: [timetabling constraint, resource constraint, temporal constraint, assignment,
  assignment dimension, interval, coloured, automaton, automaton with array of counters]
see_also: {among_low_up: assignment dimension removed, interval_and_sum: related}
graph_model:
  inputs: ['origin, colour', 'origin, colour']
  generator: PRODUCT
  arc: origin[i] div size_interval = origin[j] div size_interval
  properties: atmost >= 0
  sets:
    successors: sum(j in successors)(colour[j] in colours) <= atmost
  note: The successors of a task are the tasks in its interval.
