format: 1
purpose: At most `c` pairs of variables of `x` are equal.
origin: 'Petit, Régin and Bessiere (2001).'
synonyms: [soft_alldiff_ctr, soft_alldistinct_ctr, soft_alldiff_min_ctr, soft_alldifferent_min_ctr,
  soft_alldistinct_min_ctr, soft_all_equal_max_ctr]
categories: [Logic]
arguments:
  c: {type: var int, doc: how many equal pairs are allowed}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(x) + i}
let: {n: length(x)}
restrictions: c >= 0
formulations:
  pairs:
    category: Logic
    default: true
    doc: Counts the pairs that are equal.
    test: sum(i, j in 1..n where i < j)(x[i] = x[j]) <= c
  shares:
    category: Logic
    doc: >-
      With fewer values than variables, an even spread has the fewest equal pairs. Each value adds
      to those by how far its count is from an even share, so the bound is known before any search.
    default: true
    when: width(x) < n
    determine:
      taken: '[sum(i in 1..n)(x[i] = t) | t in dom(x)]'
      share: n div max(1, length(taken))
      extra: {for: k in 0..n, value: (k - share) * (k - share - 1) div 2}
    test: >-
      share * n - length(taken) * share * (share + 1) div 2
      + sum(k in taken)(extra[clamp(k)]) <= c
size: O(n^2)
examples:
  holds: '4, [6, 2, 6, 6, 2, 3]'
  fails: '2, [6, 6, 6]'
all_solutions:
  instance: '0..1, [1..2, 1..3, 2]'
  solutions:
    - '0, [1, 3, 2]'
    - '1, [1, 1, 2]'
    - '1, [1, 2, 2]'
    - '1, [1, 3, 2]'
    - '1, [2, 1, 2]'
    - '1, [2, 3, 2]'
typical: [c > 0, 2 * c <= n * (n - 1)]
symmetries: [{permute: x}, {rename_values: x}, {increase: c}]
properties: [{contractible: x}]
usage: Counting the clashes of a timetable that cannot avoid them all.
notes: The report counts the pairs that differ, where it means those that are equal.
phrases:
  - soft all different
  - count or minimise the clashes
  - number of equal pairs
  - penalty for duplicates
  - tolerate a few conflicts
keywords: [soft constraint, value constraint, relaxation, decomposition-based violation measure,
  all different, disequality, minimum cost flow, degree of diversity of a set of solutions]
see_also: {soft_alldifferent_var: implies, alldifferent: hard version, equivalent: implied by,
  imply: implied by, soft_all_equal_max_var: related, soft_all_equal_min_ctr: related,
  soft_all_equal_min_var: related, atmost_nvalue: related}
graph_model:
  inputs: x
  generator: CLIQUE(<)
  arc: x[i] = x[j]
  properties: narc <= c
