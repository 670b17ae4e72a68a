format: 1
purpose: Every two rows of `x` differ in at least `k` positions.
origin: Frutos (1997).
categories: [Logic]
arguments:
  k: {type: int, doc: the least number of differences, variable: true}
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
formulations:
  pairs:
    category: Logic
    doc: Counts the differences between each two rows.
    test: forall(i, j in 1..n where i < j)(sum(p in 1..m)(x[i, p] != x[j, p]) >= k)
size: O(n^2)
examples:
  holds: '2, [[0, 0, 0], [0, 1, 1], [1, 0, 1], [2, 2, 2]]'
  fails: '2, [[0, 0, 0], [0, 1, 1], [0, 1, 0]]'
all_solutions:
  instance: '2, [[0, 0, 0], [0..1, 0..1, 1], [0..1, 0..1, 0..1]]'
  solutions:
    - '2, [[0, 0, 0], [0, 1, 1], [1, 0, 1]]'
    - '2, [[0, 0, 0], [0, 1, 1], [1, 1, 0]]'
    - '2, [[0, 0, 0], [1, 0, 1], [0, 1, 1]]'
    - '2, [[0, 0, 0], [1, 0, 1], [1, 1, 0]]'
typical: [n > 1, k > 0, k < m]
symmetries:
  - permute: x
  - permute_columns: x
  - rename_values: x
  - decrease: k
properties: [{contractible: x}]
usage: Designing codes whose words stay apart when a few symbols are corrupted.
phrases:
  - minimum Hamming distance between all pairs
  - error-correcting code
  - diverse solutions
keywords: [system of constraints, decomposition, disequality, bioinformatics, vector, no loop,
  symmetric]
see_also: {all_differ_from_exactly_k_pos: implied by,
  differ_from_at_least_k_pos: part of system of constraints}
graph_model:
  inputs: x
  generator: CLIQUE(!=)
  arc: gc_differ_from_at_least_k_pos(k, row(x, i), row(x, j))
  properties: narc = n * (n - 1)
  class: [no_loop, symmetric]
