format: 1
purpose: >-
  Task `i` runs on `trail[i]` from `origin[i]` to `end[i]`. Whenever any task runs, the running
  tasks are on exactly `ntrail` different trails.
origin: Marte (2001).
categories: [GenPat]
arguments:
  ntrail: {type: int, doc: how many trails are in use whenever any is}
  trail: {type: 'array[int] of int', doc: the trail of each task}
  origin: {type: 'array[int] of var int', doc: when each task starts}
  end: {type: 'array[int] of var int', doc: when each task ends}
let: {n: length(origin), trails: '{v | v in trail}'}
requires: [length(trail) = n, length(end) = n]
restrictions: forall(i in 1..n)(origin[i] <= end[i])
formulations:
  events:
    category: GenPat
    doc: >-
      The trails in use change only when a task starts or ends, so they are counted at those times.
    determine:
      time: origin ++ end
      used:
        for: e in 1..2 * n
        value: >-
          sum(v in trails)(exists(j in 1..n where trail[j] = v)(origin[j] <= time[e]
          /\ time[e] < end[j]))
    test: forall(e in 1..2 * n)(used[e] in {0, ntrail})
size: O(n^2)
examples:
  holds: '2, [1, 1, 2, 3], [0, 2, 0, 3], [2, 5, 3, 5]'
  fails: '2, [1, 2], [0, 0], [3, 2]'
all_solutions:
  instance: '2, [1, 2, 2], [0, 0..1, 1..2], [3, 1..2, 2..3]'
  solutions:
    - '2, [1, 2, 2], [0, 0, 1], [3, 1, 3]'
    - '2, [1, 2, 2], [0, 0, 1], [3, 2, 3]'
    - '2, [1, 2, 2], [0, 0, 2], [3, 2, 3]'
typical: [ntrail < n, card(trails) > 1]
symmetries: [{permute: [trail, origin, end]}, {rename_values: trail}, {translate: [origin, end]}]
usage: Keeping a fixed number of lines or crews busy whenever there is work.
notes: A task runs up to its end but not at it, so one that ends when it starts never runs.
picture: tasks
phrases:
  - a constant number of lanes busy
  - the same number of people on duty at all times
keywords: [timetabling constraint, resource constraint, temporal constraint, derived collection]
see_also: {atleast_nvector: implies, coloured_cumulative: related}
graph_model:
  determine:
    time: origin ++ end
  inputs: [time, 'trail, origin, end']
  generator: PRODUCT
  arc: origin[j] <= time[i] /\ time[i] < end[j]
  sets:
    successors: card({trail[j] | j in successors}) = ntrail
  note: The successors of a start or an end are the tasks that run at that time.
