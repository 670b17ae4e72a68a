format: 1
purpose: >-
  The sequence `x` is a ring, in which the first variable follows the last. Every maximal run of the
  value `values[k]` has a length from `lmin[k]` to `lmax[k]`. A value need not be used, and other
  values are free.
origin: Pesant (2001).
synonyms: [stretch]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the ring, optional: true}
  values: {type: 'array[int] of int', doc: the values whose runs are limited}
  lmin: {type: 'array[int] of int', doc: 'the least length of a run, for each value',
    variable: true}
  lmax: {type: 'array[int] of int', doc: 'the greatest length of a run, for each value',
    variable: true}
let: {n: length(x), m: length(values)}
requires:
  - length(lmin) = m
  - length(lmax) = m
  - forall(j, k in 1..m where j < k)(values[j] != values[k])
root:
  when: n > 1 /\ width(x) <= 8 /\ forall(k in 1..m)(lmin[k] <= 12 /\ (lmax[k] <= 12 \/ lmax[k] >= n))
  determine:
    offset: if lb(x) in 1..10 then 0 else lb(x) - 1 endif
    letters: ub(x) - offset
    limited: places_of([value - offset | value in values], letters)
    low: {for: a in 1..letters, value: 'sum(k in limited[a])(lmin[k])'}
    high: {for: a in 1..letters, value: 'min([n] ++ [lmax[k] | k in limited[a]])'}
    span: max(a in 1..letters)(max([1, low[a], if high[a] < n then high[a] else 0 endif]))
    moves:
      doc: >-
        State 1 starts. The others tell the letter, the length of its run up to `span`, and whether
        that is the first run, whose start is not seen.
      for: q in 1..2 * letters * span + 1, a in 1..letters
      value: >-
        if low[a] > n \/ high[a] < 1 then 0
        elseif q = 1 then (letters + a - 1) * span + 2
        elseif a != (q - 2) div span mod letters + 1 then
          if q - 2 >= letters * span \/ (q - 2) mod span + 1 >= low[(q - 2) div span mod letters + 1]
          then (a - 1) * span + 2 else 0 endif
        elseif high[a] < n /\ (q - 2) mod span + 1 >= high[a] then 0
        else q + ((q - 2) mod span + 1 < span) endif
  post: gc_regular([x[(i - 1) mod n + 1] - offset | i in 1..n + span], moves, 1, 1..rows(moves))
formulations:
  twice:
    category: GenPat
    doc: Goes round twice, so that in the second round each run is known from its start.
    default: true
    explains: true
    determine:
      run:
        doc: How long the run of each value has lasted.
        for: i in 0..2 * n, k in 1..m
        within: 0..i
        value: >-
          if i = 0 then 0
          elseif x[(i - 1) mod n + 1] = values[k] then run[i - 1, k] + 1 else 0 endif
    test: >-
      forall(i in 1..n, k in 1..m)(x[i] = values[k] -> lmin[k] <= n /\ (lmax[k] >= n \/ run[n + i,
      k] <= lmax[k]) /\ (x[i mod n + 1] = values[k] \/ run[n + i, k] >= lmin[k]))
  windows:
    category: Logic
    doc: Where the limits are small, states them as clauses on neighbouring variables.
    default: true
    when: forall(k in 1..m)(lmin[k] <= 12 /\ (lmax[k] <= 12 \/ lmax[k] >= n))
    determine:
      is: {for: 'i in 0..n - 1, k in 1..m', value: 'x[i + 1] = values[k]'}
    test: >-
      forall(i in 0..n - 1, k in 1..m)(
        if lmin[k] > n \/ lmax[k] < 1 then not is[i, k]
        else forall(j in i + 1..i + lmin[k] - 1)(not is[i, k] \/ is[(i - 1) mod n, k] \/ is[j mod n, k])
          /\ (lmax[k] >= n \/ exists(j in i..i + min(lmax[k], n))(not is[j mod n, k])) endif)
size: O(n^2)
examples:
  holds: '[1, 7, 4, 4, 1, 1], [1, 4], [2, 1], [3, 2]'
  fails: '[1, 1, 4, 1, 1], [1, 4], [2, 1], [3, 2]'
all_solutions:
  instance: '[1..2, 1..2, 1..2, 1..2], [1, 2], [2, 1], [3, 2]'
  solutions:
    - '[1, 1, 1, 2], [1, 2], [2, 1], [3, 2]'
    - '[1, 1, 2, 1], [1, 2], [2, 1], [3, 2]'
    - '[1, 1, 2, 2], [1, 2], [2, 1], [3, 2]'
    - '[1, 2, 1, 1], [1, 2], [2, 1], [3, 2]'
    - '[1, 2, 2, 1], [1, 2], [2, 1], [3, 2]'
    - '[2, 1, 1, 1], [1, 2], [2, 1], [3, 2]'
    - '[2, 1, 1, 2], [1, 2], [2, 1], [3, 2]'
    - '[2, 2, 1, 1], [1, 2], [2, 1], [3, 2]'
typical: [m > 1, n > m, max(lmax) <= n]
symmetries:
  - rotate: x
  - permute: [values, lmin, lmax]
  - rename_values: [x, values]
usage: Bounding the blocks of each shift in a roster that repeats.
notes: A ring of one value is a single run of the whole length.
picture: sequence
phrases:
  - run lengths in a cyclic or rotating roster
  - consecutive days, wrapping around
keywords: [timetabling constraint, sliding sequence constraint, cyclic, dynamic programming,
  arc-consistency, duplicated variables]
see_also: {group: related, pattern: related, sliding_distribution: related}
graph_model:
  for: k in 1..m
  inputs: x
  generator: [CIRCUIT, LOOP]
  arc: x[i] = values[k] /\ x[j] = values[k]
  components: nvertex in lmin[k]..lmax[k]
  note: Each connected component is a maximal run.
