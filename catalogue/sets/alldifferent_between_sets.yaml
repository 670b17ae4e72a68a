format: 1
purpose: No two sets of `x` are equal.
origin: ILOG.
synonyms: [all_null_intersect, alldiff_between_sets, alldistinct_between_sets, alldiff_on_sets,
  alldistinct_on_sets, alldifferent_on_sets]
categories: [Logic]
also_as: all_different
arguments:
  x: {type: 'array[int] of var set of int', doc: the sets that must differ}
let: {n: length(x)}
root: {post: std_all_different(x), when: n > 1}
formulations:
  pairs:
    category: Logic
    doc: Every two sets differ.
    test: forall(i, j in 1..n where i < j)(x[i] != x[j])
size: O(n^2)
examples:
  holds: '[{1, 4}, {}, {4}, {1, 2, 4}]'
  fails: '[{1, 4}, {4}, {1, 4}]'
all_solutions:
  instance: '[set of 1..2, set of {1}, {2}]'
  solutions:
    - '[{}, {1}, {2}]'
    - '[{1}, {}, {2}]'
    - '[{1, 2}, {}, {2}]'
    - '[{1, 2}, {1}, {2}]'
typical: n > 2
symmetries: [{permute: x}, {rename_values: x}]
properties: [{contractible: x}]
usage: Giving each object its own combination of features.
phrases:
  - all sets are different
  - no two teams are identical
keywords: [all different, disequality, bipartite matching, constraint involving set variables,
  one_succ]
see_also: {alldifferent: specialisation, link_set_to_booleans: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: max_nscc <= 1
  class: one_succ
