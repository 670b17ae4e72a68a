format: 1
purpose: >-
  Task `i` runs on `machine[i]` from `origin[i]` for `duration[i]` time units and has the height
  `height[i]`, which may be negative. Whenever tasks run on machine `id[k]`, the sum of their
  heights stands in the relation `relop` to `capacity[k]`.
origin: Beldiceanu and Carlsson (2002).
categories: [Logic]
arguments:
  machine: {type: 'array[int] of var int', doc: 'the machine of each task, as a value of `id`',
    optional: true, absent: lb(id), absent_when: m > 0}
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true}
  duration: {type: 'array[int] of var int', doc: how long each task runs,
    optional: true,
    absent: 'if relop = "<=" /\ lb(capacity) >= 0 then max(lb(duration[i]), 0) else 0 endif'}
  height: {type: 'array[int] of var int', doc: what each task adds to the load of its machine,
    optional: true, absent: 0}
  id: {type: 'array[int] of int', doc: the number that names each machine}
  capacity: {type: 'array[int] of int', doc: the bound on the load of each machine, variable: true}
  relop:
    type: string
    doc: whether the capacities are upper or lower bounds
    choices: ['<=', '>=']
let: {n: length(origin), m: length(id), ids: '{v | v in id}'}
requires:
  - length(machine) = n
  - length(duration) = n
  - length(height) = n
  - length(capacity) = m
  - card(ids) = m
restrictions: forall(i in 1..n)(machine[i] in ids /\ duration[i] >= 0)
root:
  post: >-
    forall(k in 1..m)(gc_cumulative(
    origin, duration, [height[i] * (machine[i] = id[k]) | i in 1..n], capacity[k]))
  when: >-
    relop = "<=" /\ lb(height) >= 0 /\ lb(capacity) >= 0 /\ lb(duration) > 0
    /\ width(origin) + ub(duration) < 1000000
formulations:
  events:
    category: Logic
    doc: >-
      The load of a machine changes only when one of its tasks starts or ends, so it is checked at
      those times.
    determine:
      time: origin ++ [origin[i] + duration[i] | i in 1..n]
      place: machine ++ machine
      runs:
        doc: Whether task j runs at the time and on the machine of event e.
        for: e in 1..2 * n, j in 1..n
        value: machine[j] = place[e] /\ origin[j] <= time[e] /\ time[e] < time[n + j]
      load: {for: e in 1..2 * n, value: 'sum(j in 1..n)(height[j] * runs[e, j])'}
    test: >-
      forall(e in 1..2 * n, k in 1..m)(
      place[e] = id[k] /\ exists(j in 1..n)(runs[e, j]) -> compare(load[e], relop, capacity[k]))
size: O(n^2)
reach: 100000000
examples:
  holds:
    - '[1, 2, 1, 2], [0, 1, 2, 4], [4, 3, 3, 2], [1, 2, 2, 1], [1, 2], [3, 2], "<="'
    - '[1, 1], [0, 1], [4, 2], [3, -2], [1], [1], ">="'
  fails: '[1, 1], [0, 1], [2, 2], [3, -2], [1], [1], ">="'
all_solutions:
  instance: '[1..2, 1..2], [0..2, 0], [2, 2], [2, 1], [1, 2], [2, 1], "<="'
  solutions:
    - '[1, 1], [2, 0], [2, 2], [2, 1], [1, 2], [2, 1], "<="'
    - '[1, 2], [0, 0], [2, 2], [2, 1], [1, 2], [2, 1], "<="'
    - '[1, 2], [1, 0], [2, 2], [2, 1], [1, 2], [2, 1], "<="'
    - '[1, 2], [2, 0], [2, 2], [2, 1], [1, 2], [2, 1], "<="'
usually_fixed: [duration, height]
typical: [m > 1, n > m]
symmetries:
  - permute: [machine, origin, duration, height]
  - permute: [id, capacity]
  - rename_values: [machine, id]
  - translate: origin
properties:
  - contractible: [machine, origin, duration, height]
    when: relop = "<=" /\ forall(i in 1..n)(height[i] >= 0)
usage: Choosing a machine for each task or, with negative heights, covering a demand by shifts.
notes: >-
  The report treats this like `cumulative`, which checks only the starts. With negative heights or
  lower bounds, the ends must be checked too.
picture: tasks
phrases:
  - assign tasks to machines that each have a capacity
  - several resources
  - minimum staffing over time
  - producers and consumers, reservoir or inventory
known_as: {CP-SAT: AddReservoirConstraint}
keywords: [scheduling constraint, resource constraint, temporal constraint, timetabling constraint,
  producer-consumer, workload covering, demand profile, assignment dimension,
  assignment to the same set of values, derived collection, compulsory part, sweep,
  sequencing with release times and deadlines,
  'scheduling with machine choice, calendars and preemption', zero-duration task]
see_also: {cumulative: assignment dimension removed, diffn: generalisation, calendar: related,
  coloured_cumulatives: related}
graph_model:
  determine:
    place: machine ++ machine
    time: origin ++ [origin[t] + duration[t] | t in 1..n]
  for: k in 1..m
  inputs: ['place, time', 'machine, origin, duration, height']
  generator: PRODUCT
  arc: >-
    place[i] = id[k] /\ machine[j] = id[k] /\ origin[j] <= time[i]
    /\ time[i] < origin[j] + duration[j]
  sets:
    successors: compare(sum(j in successors)(height[j]), relop, capacity[k])
  note: >-
    A load changes only where a task starts or ends. The successors of such a time are the tasks
    that run then on that machine.
