format: 1
purpose: Every two rows of `x` differ in at most `k` positions.
origin: 'A relative of `all_differ_from_at_least_k_pos`, from the catalogue.'
categories: [Logic]
arguments:
  k: {type: int, doc: the greatest number of differences, variable: true}
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
formulations:
  pairs:
    category: Logic
    doc: Counts the differences between each two rows.
    test: forall(i, j in 1..n where i < j)(sum(p in 1..m)(x[i, p] != x[j, p]) <= k)
size: O(n^2)
examples:
  holds: '2, [[3, 0, 0], [3, 1, 1], [3, 0, 1]]'
  fails: '1, [[0, 0, 0], [0, 0, 1], [0, 1, 1]]'
all_solutions:
  instance: '1, [[0, 0, 0], [0..1, 0..1, 1], [0..1, 0..1, 0..1]]'
  solutions:
    - '1, [[0, 0, 0], [0, 0, 1], [0, 0, 0]]'
    - '1, [[0, 0, 0], [0, 0, 1], [0, 0, 1]]'
typical: [n > 1, k > 0, k < m]
symmetries:
  - permute: x
  - permute_columns: x
  - rename_values: x
  - increase: k
properties: [{contractible: x}]
usage: Finding several plans that all stay close to each other.
phrases:
  - all rows are similar
  - maximum Hamming distance between all pairs
keywords: [system of constraints, decomposition, disequality, vector, no loop, symmetric]
see_also: {all_differ_from_exactly_k_pos: implied by,
  differ_from_at_most_k_pos: part of system of constraints}
graph_model:
  inputs: x
  generator: CLIQUE(!=)
  arc: gc_differ_from_at_most_k_pos(k, row(x, i), row(x, j))
  properties: narc = n * (n - 1)
  class: [no_loop, symmetric]
