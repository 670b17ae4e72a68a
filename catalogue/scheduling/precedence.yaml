format: 1
purpose: >-
  Task `i` runs from `origin[i]` for `duration[i]` time units, and each task ends no later than the
  next one starts.
origin: Scheduling.
categories: [Logic]
arguments:
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true}
  duration: {type: 'array[int] of var int', doc: how long each task runs, optional: true}
let: {n: length(origin)}
requires: length(duration) = n
restrictions: forall(i in 1..n)(duration[i] >= 0)
formulations:
  neighbours:
    category: Logic
    doc: Compares the end of each task with the start of the next.
    test: forall(i in 1..n - 1)(origin[i] + duration[i] <= origin[i + 1])
size: O(n)
examples:
  holds: '[0, 3, 4, 8], [2, 1, 3, 2]'
  fails: '[0, 2], [3, 1]'
all_solutions:
  instance: '[0..1, 1..3, 3..4], [2, 1..2, 1]'
  solutions:
    - '[0, 2, 3], [2, 1, 1]'
    - '[0, 2, 4], [2, 1, 1]'
    - '[0, 2, 4], [2, 2, 1]'
    - '[0, 3, 4], [2, 1, 1]'
    - '[1, 3, 4], [2, 1, 1]'
usually_fixed: [duration]
typical: [n > 2, min(duration) > 0]
symmetries: [{translate: origin}, {decrease: duration}]
properties: [{contractible: [origin, duration]}]
usage: The steps of one job, which must be done in order.
picture: tasks
phrases:
  - tasks in a fixed order
  - one finishes before the next begins
  - chain of operations of a job
  - finish to start dependency
  - task A must end before task B starts
  - do the steps in sequence
keywords: [decomposition, order constraint, arc-consistency]
see_also: {disjunctive: implies, lex_chain_lesseq: implies, increasing: related}
graph_model:
  inputs: origin, duration
  generator: PATH
  arc: origin[i] + duration[i] <= origin[j]
  properties: narc = max(n - 1, 0)
  note: The published model asks for `n - 1` arcs, which an empty array cannot have.
