format: 1
purpose: >-
  Every maximal run of the value `values[k]` in `x` has a length from `lmin[k]` to `lmax[k]`. A
  value need not be used, and other values are free.
origin: Pesant (2001).
synonyms: [stretch]
categories: ['Auto(0,0)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  values: {type: 'array[int] of int', doc: the values whose runs are limited}
  lmin: {type: 'array[int] of int', doc: 'the least length of a run, for each value'}
  lmax: {type: 'array[int] of int', doc: 'the greatest length of a run, for each value'}
let: {n: length(x), m: length(values)}
requires:
  - length(lmin) = m
  - length(lmax) = m
  - forall(j, k in 1..m where j < k)(values[j] != values[k])
formulations:
  automaton:
    category: Auto(0,0)
    doc: >-
      State k * span + j says that the current run is of value k and has length j. State 0 is
      outside any run that is limited.
    determine:
      span: min(n, max([0] ++ lmax)) + 1
      may_end:
        for: s in 0..(m + 1) * span - 1
        value: if s < span then true else s mod span >= lmin[s div span] endif
    computed_automaton:
      over: i in 1..n
      read: first_true([x[i] = values[k] | k in 1..m])
      alphabet: 1..m + 1
      states: 0..(m + 1) * span - 1
      start: 0
      next: >-
        if a = q div span then if q mod span < min(n, lmax[a]) then q + 1 else -1 endif
        elseif not may_end[q] then -1
        elseif a > m then 0
        elseif lmax[a] > 0 then a * span + 1
        else -1 endif
      accept: may_end[q]
  runs:
    category: GenPat
    doc: For each value, determines how long its run has lasted at each position, and tests that.
    default: true
    test: >-
      forall(k in 1..m)(true_runs_between([x[i] = values[k] | i in 1..n], lmin[k], max(lmax[k], 0)))
  windows:
    category: Logic
    doc: Where the limits are small, states them as clauses on neighbouring variables.
    default: true
    when: forall(k in 1..m)(lmin[k] <= 12 /\ (lmax[k] <= 12 \/ lmax[k] >= n))
    test: >-
      forall(k in 1..m)(true_runs_by_windows([x[i] = values[k] | i in 1..n], lmin[k], max(lmax[k],
      0)))
size: O(n^2)
examples:
  holds: '[1, 1, 1, 7, 4, 4, 1, 1], [1, 4], [2, 1], [3, 2]'
  fails: '[1, 1, 4, 1], [1, 4], [2, 1], [3, 2]'
all_solutions:
  instance: '[1..2, 1..3, 1..2, 1..2], [1, 2], [2, 1], [3, 2]'
  solutions:
    - '[1, 1, 1, 2], [1, 2], [2, 1], [3, 2]'
    - '[1, 1, 2, 2], [1, 2], [2, 1], [3, 2]'
    - '[2, 1, 1, 1], [1, 2], [2, 1], [3, 2]'
    - '[2, 1, 1, 2], [1, 2], [2, 1], [3, 2]'
    - '[2, 2, 1, 1], [1, 2], [2, 1], [3, 2]'
    - '[2, 3, 1, 1], [1, 2], [2, 1], [3, 2]'
    - '[2, 3, 2, 2], [1, 2], [2, 1], [3, 2]'
typical: [m > 1, n > m, sum(lmin) <= n, max(lmax) <= n]
symmetries:
  - reverse: x
  - permute: [values, lmin, lmax]
  - rename_values: [x, values]
usage: Bounding how many days in a row someone works the same shift.
picture: sequence
phrases:
  - minimum and maximum number of consecutive days on a shift
  - at most 3 night shifts in a row
  - limit the length of runs of the same value
  - days off come at least two together
  - minimum up time and down time
  - nurse rostering
  - no long streaks
  - no more than k working days in a row
  - at least k consecutive days of the same shift
  - once switched on, a machine stays on for some hours
  - no isolated single day
  - no three equal values in a row
  - minimum batch or campaign length
  - consecutive home or away games
known_as: {XCSP3: stretch}
keywords: [timetabling constraint, sequence, sliding sequence constraint, dynamic programming,
  arc-consistency, consecutive loops are connected, Berge-acyclic constraint network, automaton,
  automaton without counters, reified automaton constraint]
see_also: {stretch_path_partition: generalisation, change_continuity: related, group: related,
  group_skip_isolated_item: related, min_size_full_zero_stretch: related, pattern: related,
  sliding_distribution: related}
graph_model:
  for: k in 1..m
  inputs: x
  generator: [PATH, LOOP]
  arc: x[i] = values[k] /\ x[j] = values[k]
  components: nvertex in lmin[k]..lmax[k]
  note: Each connected component is a maximal run.
