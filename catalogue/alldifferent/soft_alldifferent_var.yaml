format: 1
purpose: Changing at most `c` variables of `x` is enough to make them all different.
origin: 'Petit, Régin and Bessiere (2001).'
synonyms: [soft_alldiff_var, soft_alldistinct_var, soft_alldiff_min_var, soft_alldifferent_min_var,
  soft_alldistinct_min_var]
categories: [GenPat]
arguments:
  c: {type: var int, doc: how many variables may be changed}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(x) + i}
let: {n: length(x)}
restrictions: c >= 0
root: {post: 'n - gc_nvalue(x) <= c', when: n > 0}
formulations:
  count:
    category: GenPat
    doc: One variable can keep each value in use, and the others must change.
    determine:
      kept: distinct_count(x)
    test: n - kept <= c
size: O(n^2)
examples:
  holds: '3, [6, 2, 6, 6, 2, 3]'
  fails: '1, [6, 6, 6]'
all_solutions:
  instance: '0..1, [1..2, 1..3, 2]'
  solutions:
    - '0, [1, 3, 2]'
    - '1, [1, 1, 2]'
    - '1, [1, 2, 2]'
    - '1, [1, 3, 2]'
    - '1, [2, 1, 2]'
    - '1, [2, 3, 2]'
typical: [c > 0, 2 * c <= n]
symmetries: [{permute: x}, {rename_values: x}, {increase: c}]
properties: [{contractible: x}]
usage: Counting the events that must be moved to clear a timetable of clashes.
phrases:
  - almost all different
  - how many variables must change to remove the duplicates
  - relaxed all different
  - allow a few repeats
keywords: [soft constraint, value constraint, relaxation, variable-based violation measure,
  all different, bipartite matching, disequality, strongly connected component, equivalence]
see_also: {soft_alldifferent_ctr: implied by, alldifferent: hard version, all_min_dist: implied by,
  alldifferent_modulo: implied by, soft_all_equal_max_var: related,
  soft_all_equal_min_ctr: related, soft_all_equal_min_var: related,
  weighted_partial_alldiff: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: nscc >= n - c
  class: equivalence
