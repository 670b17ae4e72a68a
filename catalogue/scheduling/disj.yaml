format: 1
purpose: >-
  Task `i` runs from `start[i]` for `duration[i]` time units, and no two tasks overlap. The set
  `before[i]` holds the tasks that start before task `i`, and `position[i]` is their number.
origin: 'Monette, Deville and Dupont (2007).'
categories: [Conj]
arguments:
  start: {type: 'array[int] of var int', doc: when each task starts}
  duration: {type: 'array[int] of var int', doc: how long each task runs}
  before:
    type: 'array[int] of var set of int'
    doc: the tasks that come before each task
    position_in: start
  position:
    type: 'array[int] of var int'
    doc: 'the place of each task in time, from 0 for the first'
let: {n: length(start)}
requires: [length(duration) = n, length(before) = n, length(position) = n]
restrictions: forall(i in 1..n)(duration[i] >= 1 /\ position[i] in 0..n - 1)
formulations:
  order:
    category: Conj
    doc: Keeps the tasks apart, and reads the sets and positions off the order of the starts.
    test: >-
      gc_disjunctive(start, duration) /\ forall(i in 1..n)(
        before[i] subset 1..n
        /\ forall(j in 1..n)(j in before[i] <-> start[j] < start[i])
        /\ position[i] = sum(j in 1..n where j != i)(start[j] < start[i]))
size: O(n^2)
examples:
  holds: '[5, 0, 2], [1, 2, 3], [{2, 3}, {}, {2}], [2, 0, 1]'
  fails: '[0, 1], [2, 1], [{}, {1}], [0, 1]'
all_solutions:
  instance: '[0..3, 1], [1, 2], [set of {2}, set of {1}], [0..1, 0..1]'
  solutions:
    - '[0, 1], [1, 2], [{}, {1}], [0, 1]'
    - '[3, 1], [1, 2], [{2}, {}], [1, 0]'
typical: n > 1
symmetries: [{translate: start}, {decrease: duration}]
properties: [{determined: before}, {determined: position}]
usage: Sequencing one machine when other constraints speak of the order of its tasks.
phrases:
  - one machine with the order of its tasks
  - position of each job in the sequence
keywords: [scheduling constraint, resource constraint, decomposition,
  sequencing with release times and deadlines, constraint involving set variables]
see_also: {disjunctive: related}
graph_model:
  - inputs: start, duration, before, position
    generator: CLIQUE(!=)
    arc: >-
      (start[i] + duration[i] <= start[j] \/ start[j] + duration[j] <= start[i])
      /\ (start[i] < start[j] <-> i in before[j])
      /\ (start[i] < start[j] <-> position[i] < position[j])
    properties: narc = n * (n - 1)
  - inputs: before, position
    generator: SELF
    arc: card(before[i]) = position[i]
    properties: narc = n
    note: >-
      The published model lacks this graph, and so lets `before[i]` hold `i`, or a number that is no
      task.
