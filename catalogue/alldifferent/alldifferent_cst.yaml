format: 1
purpose: The sums `x[i] + cst[i]` are all different.
origin: CHIP.
synonyms: [alldiff_cst, alldistinct_cst]
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the variables,
    optional: true, absent: ub(x) + ub(cst) + i}
  cst: {type: 'array[int] of int', doc: what is added to each variable,
    variable: true, optional: true, absent: 0}
let: {n: length(x)}
requires: length(cst) = n
formulations:
  sums:
    category: Sort
    doc: Once sorted, the sums increase strictly.
    test: gc_alldifferent([x[i] + cst[i] | i in 1..n])
size: O(n^2)
examples:
  holds: '[2, 4, 1, 3], [1, 2, 3, 4]'
  fails: '[3, 2], [1, 2]'
all_solutions:
  instance: '[1..3, 1..2, 1..2], [0, 1, 2]'
  solutions:
    - '[1, 1, 1], [0, 1, 2]'
    - '[1, 1, 2], [0, 1, 2]'
    - '[1, 2, 2], [0, 1, 2]'
    - '[2, 2, 2], [0, 1, 2]'
    - '[3, 1, 2], [0, 1, 2]'
typical: [n > 2, min(cst) < max(cst)]
symmetries: [{permute: [x, cst]}, {swap: [x, cst]}, {translate: x}, {translate: cst}]
properties: [{contractible: [x, cst]}]
usage: The diagonals of the n-queens problem.
phrases:
  - all different with offsets
  - distinct after adding a constant
  - diagonals in n-queens
keywords: [value constraint, all different, disequality, sort based reformulation,
  bipartite matching, bipartite matching in convex bipartite graphs, convex bipartite graph,
  n-Amazons, n-queens, arc-consistency, one_succ]
see_also: {lex_alldifferent: implies, alldifferent: specialisation}
graph_model:
  inputs: x, cst
  generator: CLIQUE
  arc: x[i] + cst[i] = x[j] + cst[j]
  properties: max_nscc <= 1
  class: one_succ
