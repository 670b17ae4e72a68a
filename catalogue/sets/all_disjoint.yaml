format: 1
purpose: No value is in two sets of `xs`.
origin: MiniZinc's `all_disjoint`; it is not in the catalogue.
categories: [Logic]
arguments:
  xs: {type: 'array[int] of var set of int', doc: the sets}
let: {n: length(xs)}
root: {post: std_all_disjoint(xs), when: n > 1}
formulations:
  owners:
    category: Logic
    doc: Counts the sets that hold each value.
    test: forall(v in ub(xs))(sum(i in 1..n)(v in xs[i]) <= 1)
    measures: true
size: O(n^2)
examples:
  holds: '[{1, 6}, {}, {2, 4}, {}]'
  fails: '[{1, 2}, {3}, {2, 4}]'
all_solutions:
  instance: '[set of 1..2, set of 2..3, {3}]'
  solutions:
    - '[{}, {}, {3}]'
    - '[{}, {2}, {3}]'
    - '[{1}, {}, {3}]'
    - '[{1}, {2}, {3}]'
    - '[{2}, {}, {3}]'
    - '[{1, 2}, {}, {3}]'
typical: n > 2
symmetries: [{permute: xs}, {rename_values: xs}]
properties: [{contractible: xs}]
usage: Crews that work at the same time, so that nobody can be in two of them.
phrases:
  - sets share no element
  - pairwise disjoint sets
  - nobody is in two teams
  - set packing
keywords: [disequality, constraint involving set variables]
see_also: {disjoint_sets: specialisation, partition_set: implied by, k_disjoint: related}
