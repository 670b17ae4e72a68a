format: 1
purpose: >-
  Every maximal run of variables of `x` with values in `partitions[k]` has a length from `lmin[k]`
  to `lmax[k]`. A set need not be used, and values in no set are free.
origin: 'A relative of `stretch_path`, from the catalogue.'
synonyms: [stretch]
categories: ['Auto(0,0)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  partitions: {type: 'array[int] of set of int', doc: 'the classes of values, which share no value'}
  lmin: {type: 'array[int] of int', doc: 'the least length of a run, for each set'}
  lmax: {type: 'array[int] of int', doc: 'the greatest length of a run, for each set'}
let: {n: length(x), m: length(partitions)}
requires:
  - length(lmin) = m
  - length(lmax) = m
  - forall(j, k in 1..m where j < k)(card(partitions[j] intersect partitions[k]) = 0)
formulations:
  automaton:
    category: Auto(0,0)
    doc: >-
      State k * span + j says that the current run is of set k and has length j. State 0 is outside
      any run that is limited.
    determine:
      span: min(n, max([0] ++ lmax)) + 1
      may_end:
        for: s in 0..(m + 1) * span - 1
        value: if s < span then true else s mod span >= lmin[s div span] endif
    computed_automaton:
      over: i in 1..n
      read: first_true([x[i] in partitions[k] | k in 1..m])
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
    doc: For each set, determines how long its run has lasted at each position, and tests that.
    default: true
    test: >-
      forall(k in 1..m)(true_runs_between([x[i] in partitions[k] | i in 1..n], lmin[k], max(lmax[k],
      0)))
  windows:
    category: Logic
    doc: Where the limits are small, states them as clauses on neighbouring variables.
    default: true
    when: forall(k in 1..m)(lmin[k] <= 12 /\ (lmax[k] <= 12 \/ lmax[k] >= n))
    test: >-
      forall(k in 1..m)(true_runs_by_windows([v in partitions[k] | v in x], lmin[k], max(lmax[k],
      0)))
size: O(n^2)
examples:
  holds: '[1, 2, 1, 7, 4, 4, 2, 2], [{1, 2}, {4}], [2, 1], [3, 2]'
  fails: '[1, 2, 4, 1], [{1, 2}, {4}], [2, 1], [3, 2]'
all_solutions:
  instance: '[1..3, 2..3, 2..4, 2..3], [{1, 2}, {3}], [2, 1], [3, 1]'
  solutions:
    - '[1, 2, 2, 3], [{1, 2}, {3}], [2, 1], [3, 1]'
    - '[1, 2, 4, 3], [{1, 2}, {3}], [2, 1], [3, 1]'
    - '[2, 2, 2, 3], [{1, 2}, {3}], [2, 1], [3, 1]'
    - '[2, 2, 4, 3], [{1, 2}, {3}], [2, 1], [3, 1]'
    - '[3, 2, 2, 2], [{1, 2}, {3}], [2, 1], [3, 1]'
    - '[3, 2, 2, 3], [{1, 2}, {3}], [2, 1], [3, 1]'
typical: [m > 1, n > m, sum(lmin) <= n, max(lmax) <= n]
symmetries:
  - reverse: x
  - permute: [partitions, lmin, lmax]
  - rename_values: [x, partitions]
usage: Bounding how many days in a row someone works one kind of shift.
notes: A run ends where the set changes, not where the value does. The sets must not overlap.
picture: sequence
phrases:
  - consecutive working days over several shift types
  - run lengths of categories of values
keywords: [timetabling constraint, sliding sequence constraint, sequence, arc-consistency,
  consecutive loops are connected, Berge-acyclic constraint network, automaton,
  automaton without counters, reified automaton constraint, partition]
see_also: {stretch_path: specialisation, pattern: related}
