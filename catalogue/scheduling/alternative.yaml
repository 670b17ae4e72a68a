format: 1
purpose: >-
  If the task from `span_start` for `span_duration` time units occurs, exactly one of the listed
  tasks does, with the same start and duration. Otherwise none does, and its duration is 0.
origin: MiniZinc's `alternative`, after Laborie and Rogerie (2008); it is not in the catalogue.
categories: [Conj, Logic]
arguments:
  span_on: {type: var int, doc: '1 if the main task occurs, and otherwise 0'}
  span_start: {type: var int, doc: when the main task starts, absence: span_on}
  span_duration: {type: var int, doc: how long the main task runs}
  on: {type: 'array[int] of var int', doc: '1 for the alternative that is chosen, and 0 for the others'}
  start: {type: 'array[int] of var int', doc: when each alternative starts, absence: on}
  duration: {type: 'array[int] of var int', doc: how long each alternative runs}
let: {n: length(start)}
requires: length(on) = n /\ length(duration) = n
restrictions: [span_on in 0..1, 'forall(i in 1..n)(on[i] in 0..1)']
formulations:
  chosen:
    category: Logic
    doc: The alternative that occurs is the main task.
    default: [reif, imp]
    test: >-
      sum(on) = span_on /\ (span_on = 1 \/ span_duration = 0)
      /\ forall(i in 1..n)(on[i] = 1 -> start[i] = span_start /\ duration[i] = span_duration)
  spanned:
    category: Conj
    doc: The main task spans the alternatives, which bounds it before one of them is chosen.
    default: root
    test: >-
      sum(on) = span_on /\ gc_span(span_on, span_start, span_duration, on, start, duration)
      /\ forall(i in 1..n)(on[i] = 1 -> duration[i] = span_duration)
size: O(n)
examples:
  holds: ['1, 6, 3, [1, 0, 0], [6, 1, 2], [3, 4, 2]', '0, 5, 0, [0, 0], [6, 1], [3, 4]']
  fails: '1, 1, 8, [1, 1], [6, 1], [3, 4]'
all_solutions:
  instance: '1, 1..3, 2..3, [0..1, 0..1], [1, 2..3], [2, 3]'
  solutions:
    - '1, 1, 2, [1, 0], [1, 2], [2, 3]'
    - '1, 1, 2, [1, 0], [1, 3], [2, 3]'
    - '1, 2, 3, [0, 1], [1, 2], [2, 3]'
    - '1, 3, 3, [0, 1], [1, 3], [2, 3]'
typical: [n > 1, span_on = 1]
symmetries: [{permute: [on, start, duration]}, {translate: [span_start, start]}]
properties: [{determined: span_duration}]
usage: An operation of a flexible job shop, which runs on one of several machines.
phrases:
  - choose one of several machines or modes for a task
  - flexible job shop
  - optional tasks of which exactly one is done
  - multi-mode activity
keywords: [scheduling constraint, temporal constraint, optional task]
see_also: {span: implies, element: related}
