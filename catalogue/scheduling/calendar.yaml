format: 1
purpose: >-
  Instant `i` lies on the machine whose `id` is `machine[i]`. Its real date `ireal[i]`, less the
  number of earlier dates on which that machine is `unavailable`, is its virtual date `virtual[i]`.
  A start needs the machine to be available on its real date, and an end on the date before.
origin: Beldiceanu (2000).
categories: [Logic]
arguments:
  machine: {type: 'array[int] of var int', doc: 'the machine of each instant, as a value of `id`'}
  virtual:
    type: 'array[int] of var int'
    doc: each date on a clock that stops while the machine is unavailable
  ireal: {type: 'array[int] of var int', doc: each date on the real clock}
  flagend:
    type: 'array[int] of int'
    doc: '0 where the instant is the start of a task, and 1 where it is the end'
  id: {type: 'array[int] of int', doc: the number that names each machine}
  unavailable:
    type: 'array[int] of set of int'
    doc: the real dates on which each machine does not work
let: {n: length(machine), m: length(id), ids: '{v | v in id}'}
requires:
  - length(virtual) = n
  - length(ireal) = n
  - length(flagend) = n
  - forall(i in 1..n)(flagend[i] in 0..1)
  - length(unavailable) = m
  - card(ids) = m
restrictions: forall(i in 1..n)(machine[i] in ids)
formulations:
  periods:
    category: Logic
    doc: >-
      On its machine, an instant lies in no unavailable period, and the periods before it make up
      the difference between its dates.
    test: >-
      forall(i in 1..n, k in 1..m)(machine[i] = id[k] ->
        not (ireal[i] - flagend[i] in unavailable[k])
        /\ virtual[i] = ireal[i] - finished_period_length(unavailable[k], ireal[i]))
size: O(n^2)
examples:
  holds: '[1, 1, 2], [2, 5, 4], [2, 7, 5], [0, 1, 0], [1, 2], [{3, 4, 7}, {1}]'
  fails: '[1], [3], [3], [0], [1], [{3, 4}]'
all_solutions:
  instance: '[1..2], [2..3], [2..5], [0], [1, 2], [{3, 4}, {1}]'
  solutions:
    - '[1], [2], [2], [0], [1, 2], [{3, 4}, {1}]'
    - '[1], [3], [5], [0], [1, 2], [{3, 4}, {1}]'
    - '[2], [2], [3], [0], [1, 2], [{3, 4}, {1}]'
    - '[2], [3], [4], [0], [1, 2], [{3, 4}, {1}]'
typical: [n > 1, m > 1]
symmetries: [{permute: [machine, virtual, ireal, flagend]}, {permute: [id, unavailable]}]
properties: [{contractible: [machine, virtual, ireal, flagend]}, {determined: virtual}]
usage: >-
  Scheduling tasks that pause over weekends. Resource constraints use the virtual dates, and
  precedences the real ones.
notes: >-
  The catalogue's purpose does not say which dates must be available; the rule for starts and ends
  follows its example. The two clocks agree up to the first unavailable date.
phrases:
  - machine downtime, holidays and breaks
  - working time against real time
  - tasks interrupted by unavailability
keywords: [predefined constraint, channelling constraint, temporal constraint,
  scheduling constraint, multi-site employee scheduling with calendar constraints,
  'scheduling with machine choice, calendars and preemption', assignment dimension]
see_also: {cumulative: related, cumulatives: related, diffn: related, disjunctive: related,
  geost: related}
