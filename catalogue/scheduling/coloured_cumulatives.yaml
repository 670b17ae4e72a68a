format: 1
purpose: >-
  Task `i` runs on `machine[i]` from `origin[i]` for `duration[i]` time units and has the colour
  `colour[i]`. At no time do the tasks that run on machine `id[k]` have more than `capacity[k]`
  different colours.
origin: 'A relative of `cumulatives` and `nvalues`, from the catalogue.'
synonyms: [colored_cumulatives]
categories: [GenPat]
arguments:
  machine: {type: 'array[int] of var int', doc: 'the machine of each task, as a value of `id`',
    optional: true, absent: lb(id)}
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true}
  duration: {type: 'array[int] of var int', doc: how long each task runs, optional: true, absent: 0}
  colour: {type: 'array[int] of var int', doc: the colour of each task, optional: true}
  id: {type: 'array[int] of int', doc: the number that names each machine}
  capacity: {type: 'array[int] of int', doc: how many colours each machine can run at once,
    variable: true}
let: {n: length(origin), m: length(id)}
requires:
  - length(machine) = n
  - length(duration) = n
  - length(colour) = n
  - length(capacity) = m
  - card({v | v in id}) = m
restrictions: forall(i in 1..n)(duration[i] >= 0)
formulations:
  tasks:
    category: GenPat
    doc: At the start of each task, counts the colours that run on its machine.
    determine:
      beside:
        doc: Whether task j runs on the machine of task i when task i starts.
        for: i, j in 1..n
        value: >-
          machine[j] = machine[i] /\ origin[j] <= origin[i] /\ origin[i] < origin[j] + duration[j]
      colours: {for: i in 1..n, value: 'distinct_chosen_count(colour, row(beside, i))'}
    test: >-
      forall(k in 1..m)(capacity[k] >= 0) /\ forall(i in 1..n, k in 1..m)(machine[i] = id[k] ->
      colours[i] <= capacity[k])
size: O(n^3)
examples:
  holds: '[1, 2, 1, 2], [0, 1, 2, 3], [4, 3, 4, 3], [5, 6, 5, 7], [1, 2], [1, 2]'
  fails: '[1, 1], [0, 1], [2, 2], [5, 6], [1, 2], [1, 2]'
all_solutions:
  instance: '[1..2, 1..2], [0..2, 0], [2, 2], [5, 6], [1, 2], [1, 2]'
  solutions:
    - '[1, 1], [2, 0], [2, 2], [5, 6], [1, 2], [1, 2]'
    - '[1, 2], [0, 0], [2, 2], [5, 6], [1, 2], [1, 2]'
    - '[1, 2], [1, 0], [2, 2], [5, 6], [1, 2], [1, 2]'
    - '[1, 2], [2, 0], [2, 2], [5, 6], [1, 2], [1, 2]'
    - '[2, 1], [0, 0], [2, 2], [5, 6], [1, 2], [1, 2]'
    - '[2, 1], [1, 0], [2, 2], [5, 6], [1, 2], [1, 2]'
    - '[2, 1], [2, 0], [2, 2], [5, 6], [1, 2], [1, 2]'
    - '[2, 2], [0, 0], [2, 2], [5, 6], [1, 2], [1, 2]'
    - '[2, 2], [1, 0], [2, 2], [5, 6], [1, 2], [1, 2]'
    - '[2, 2], [2, 0], [2, 2], [5, 6], [1, 2], [1, 2]'
usually_fixed: [duration, colour]
typical: [m > 1, n > m]
symmetries:
  - permute: [machine, origin, duration, colour]
  - permute: [id, capacity]
  - rename_values: [machine, id]
  - rename_values: colour
  - translate: origin
  - increase: capacity
properties: [{contractible: [machine, origin, duration, colour]}]
usage: Choosing among machines that can each run only a few kinds of job at once.
notes: A machine that `id` does not list has no limit, and a task of zero duration never runs.
picture: tasks
phrases:
  - limit the different task types on each machine
keywords: [scheduling constraint, resource constraint, temporal constraint, coloured,
  number of distinct values, assignment dimension, compulsory part, zero-duration task]
see_also: {coloured_cumulative: assignment dimension removed,
  cumulative: assignment dimension removed, cumulatives: related, nvalue: related}
graph_model:
  for: k in 1..m
  inputs: ['machine, origin, duration, colour', 'machine, origin, duration, colour']
  generator: PRODUCT
  arc: >-
    machine[i] = id[k] /\ machine[j] = id[k] /\ duration[i] > 0 /\ origin[j] <= origin[i]
    /\ origin[i] < origin[j] + duration[j]
  properties: capacity[k] >= 0
  sets:
    successors: distinct_count([colour[j] | j in successors]) <= capacity[k]
  note: The successors of a task are the tasks that run on its machine when it starts.
