format: 1
purpose: >-
  Task `i` runs from `origin[i]` for `duration[i]` time units and has the colour `colour[i]`. At no
  time do the running tasks have more than `limit` different colours.
origin: 'A relative of `cumulative` and `nvalues`, from the catalogue.'
synonyms: [colored_cumulative]
categories: [GenPat]
arguments:
  origin: {type: 'array[int] of var int', doc: when each task starts, optional: true}
  duration: {type: 'array[int] of var int', doc: how long each task runs, optional: true, absent: 0}
  colour: {type: 'array[int] of var int', doc: the colour of each task, optional: true}
  limit: {type: int, doc: how many colours may run at once, variable: true}
let: {n: length(origin)}
requires: [length(duration) = n, length(colour) = n]
restrictions: forall(i in 1..n)(duration[i] >= 0)
root:
  when: >-
    limit >= 0 /\ n > 0 /\ forall(i in 1..n)(width(colour[i]) = 1 /\ width(duration[i]) = 1) /\
    lb(duration) >= 0 /\ width(origin) + ub(duration) <= 20 * n
  unknowns:
    busy:
      doc: >-
        Whether a colour runs at a time. A clause for each task and time sets it, and one sum for
        each colour clears the rest, which costs far less than a literal for each task and time.
      for: c in 1..card(dom(colour)), t in 1..width(origin) + ub(duration)
      within: bool
  determine:
    before: lb(origin) - 1
    lasts: '[lb(d) | d in duration]'
    shade: '[lb(c) | c in colour]'
    tasks: '[{i | i in 1..n where shade[i] = c} | c in {each | each in shade}]'
    begun: {for: 'i in 1..n, t in 1..columns(busy)', value: 'origin[i] <= before + t'}
  post: >-
    forall(c in 1..rows(busy), i in tasks[c], t in 1..columns(busy))(
    not begun[i, t] \/ busy[c, t] \/ if t > lasts[i] then begun[i, t - lasts[i]] else false endif)
    /\ forall(c in 1..rows(busy))(sum(row(busy, c))
    <= covered_length([origin[i] | i in tasks[c]], [origin[i] + lasts[i] | i in tasks[c]]))
    /\ forall(t in 1..columns(busy))(sum(column(busy, t)) <= limit)
formulations:
  tasks:
    category: GenPat
    default: true
    doc: A colour can only appear when a task starts, so the colours are counted at each start.
    determine:
      colours:
        for: i in 1..n
        value: distinct_chosen_count(colour, running_tasks(origin, duration, origin[i]))
    test: limit >= 0 /\ forall(i in 1..n)(colours[i] <= limit)
  times:
    category: GenPat
    doc: Over a short horizon, counts the colours at each time, which prunes far sooner.
    default: true
    when: width(origin) <= 20 * n /\ width(colour) <= n
    test: >-
      limit >= 0 /\ forall(t in dom(origin))(sum(c in dom(colour))(exists(i in 1..n where c in
      dom(colour[i]))( colour[i] = c /\ origin[i] <= t /\ t < origin[i] + duration[i])) <= limit)
size: O(n^3)
examples:
  holds: '[0, 1, 2, 4], [4, 2, 4, 3], [1, 2, 1, 3], 2'
  fails: '[0, 1], [2, 2], [1, 2], 1'
all_solutions:
  instance: '[0..2, 0..2], [2, 2], [1, 1..2], 1'
  solutions:
    - '[0, 0], [2, 2], [1, 1], 1'
    - '[0, 1], [2, 2], [1, 1], 1'
    - '[0, 2], [2, 2], [1, 1], 1'
    - '[0, 2], [2, 2], [1, 2], 1'
    - '[1, 0], [2, 2], [1, 1], 1'
    - '[1, 1], [2, 2], [1, 1], 1'
    - '[1, 2], [2, 2], [1, 1], 1'
    - '[2, 0], [2, 2], [1, 1], 1'
    - '[2, 0], [2, 2], [1, 2], 1'
    - '[2, 1], [2, 2], [1, 1], 1'
    - '[2, 2], [2, 2], [1, 1], 1'
usually_fixed: [duration, colour]
typical: [n > 1, limit < distinct_count(colour)]
symmetries:
  - permute: [origin, duration, colour]
  - translate: origin
  - rename_values: colour
  - decrease: duration
  - increase: limit
properties: [{contractible: [origin, duration, colour]}]
usage: A machine that can run any number of jobs at once, but only of a few kinds.
notes: A task of zero duration never runs.
picture: tasks
phrases:
  - limit the different task types that run at once
  - batches of one family in an oven
keywords: [scheduling constraint, resource constraint, temporal constraint, coloured,
  number of distinct values, compulsory part, zero-duration task]
see_also: {coloured_cumulatives: assignment dimension added, disjoint_tasks: specialisation,
  cumulative: related, track: related, nvalue: related}
graph_model:
  inputs: ['origin, duration, colour', 'origin, duration, colour']
  generator: PRODUCT
  arc: duration[i] > 0 /\ origin[j] <= origin[i] /\ origin[i] < origin[j] + duration[j]
  properties: limit >= 0
  sets:
    successors: distinct_count([colour[j] | j in successors]) <= limit
  note: The successors of a task are the tasks that run when it starts.
