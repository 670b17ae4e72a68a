format: 1
purpose: Every two rows of `x` differ in exactly `k` positions. With fewer than two rows, `k` is 0.
origin: 'A relative of `all_differ_from_at_least_k_pos`, from the catalogue.'
categories: [Logic]
arguments:
  k: {type: int, doc: the number of differences, variable: true}
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
formulations:
  pairs:
    category: Logic
    doc: Counts the differences between each two rows.
    test: >-
      (n > 1 \/ k = 0) /\ forall(i, j in 1..n where i < j)(sum(p in 1..m)(x[i, p] != x[j, p]) = k)
size: O(n^2)
examples:
  holds: '2, [[0, 0, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0]]'
  fails: '2, [[0, 0, 0], [0, 1, 1], [1, 1, 1]]'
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
properties: [{contractible: x, when: n > 2}]
usage: Designing equidistant codes and permutation arrays.
notes: With fewer than two rows, a positive `k` makes the call false; it is not an error.
phrases:
  - equidistant code
  - constant Hamming distance between all pairs
keywords: [system of constraints, decomposition, disequality, vector, no loop, symmetric]
see_also: {all_differ_from_at_least_k_pos: implies, all_differ_from_at_most_k_pos: implies,
  differ_from_exactly_k_pos: part of system of constraints}
graph_model:
  inputs: x
  generator: CLIQUE(!=)
  arc: gc_differ_from_exactly_k_pos(k, row(x, i), row(x, j))
  properties: [narc = n * (n - 1), narc > 0 \/ k = 0]
  class: [no_loop, symmetric]
  note: The second property is for fewer than two rows.
