format: 1
purpose: >-
  The sequence `x` is a ring, in which the first variable follows the last. Every maximal run of the
  value `values[k]` has a length from `lmin[k]` to `lmax[k]`. A value need not be used, and other
  values are free.
origin: Pesant (2001).
synonyms: [stretch]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the ring}
  values: {type: 'array[int] of int', doc: the values whose runs are limited}
  lmin: {type: 'array[int] of int', doc: 'the least length of a run, for each value'}
  lmax: {type: 'array[int] of int', doc: 'the greatest length of a run, for each value'}
let: {n: length(x), m: length(values)}
requires:
  - length(lmin) = m
  - length(lmax) = m
  - forall(j, k in 1..m where j < k)(values[j] != values[k])
formulations:
  twice:
    category: GenPat
    doc: Goes round twice, so that in the second round each run is known from its start.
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
keywords: [timetabling constraint, sliding sequence constraint, cyclic, dynamic programming,
  arc-consistency, duplicated variables]
see_also: {group: related, pattern: related, sliding_distribution: related,
  stretch_path: used in reformulation}
