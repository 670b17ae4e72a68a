format: 1
purpose: The matrix `x` has at least `nvec` distinct rows.
origin: 'A relative of `nvector`, from the catalogue.'
categories: [GenPat]
arguments:
  nvec: {type: var int, doc: a lower bound on the number of distinct rows}
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
restrictions: nvec in 0..n
formulations:
  count:
    category: GenPat
    doc: Counts the rows that repeat no earlier one.
    determine:
      found: distinct_row_count(x)
    test: nvec <= found
size: O(n^2)
examples:
  holds: '2, [[2, 0], [1, 4], [3, 3], [1, 4]]'
  fails: '4, [[2, 0], [1, 4], [3, 3], [1, 4]]'
all_solutions:
  instance: '3, [[1, 1..2], [1..2, 2], [1..2, 1..2]]'
  solutions:
    - '3, [[1, 1], [1, 2], [2, 1]]'
    - '3, [[1, 1], [1, 2], [2, 2]]'
    - '3, [[1, 1], [2, 2], [1, 2]]'
    - '3, [[1, 1], [2, 2], [2, 1]]'
    - '3, [[1, 2], [2, 2], [1, 1]]'
    - '3, [[1, 2], [2, 2], [2, 1]]'
typical: [m > 1, nvec > 1, nvec < n]
symmetries: [{permute: x}, {permute_columns: x}, {rename_values: x}, {decrease: nvec}]
properties: [{extensible: x}]
usage: Asking for variety among configurations that each have several attributes.
phrases:
  - at least k different rows or tuples
keywords: [counting constraint, value partitioning constraint,
  number of distinct equivalence classes, strongly connected component, domination, equivalence,
  vector]
see_also: {atmost_nvector: comparison swapped, nvector: implied by,
  ordered_atleast_nvector: implied by, lex_equal: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: gc_lex_equal(row(x, i), row(x, j))
  properties: nscc >= nvec
  class: equivalence
