format: 1
purpose: The matrix `x` has at most `nvec` distinct rows.
origin: 'A relative of `nvector`, from the catalogue.'
categories: [GenPat]
arguments:
  nvec: {type: var int, doc: an upper bound on the number of distinct rows}
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
restrictions: nvec >= min(1, n)
formulations:
  count:
    category: GenPat
    doc: Counts the rows that repeat no earlier one.
    determine:
      found: distinct_row_count(x)
    test: nvec >= found
size: O(n^2)
examples:
  holds: '3, [[2, 0], [1, 4], [3, 3], [1, 4]]'
  fails: '2, [[2, 0], [1, 4], [3, 3], [1, 4]]'
all_solutions:
  instance: '2, [[1, 1..2], [1..2, 2], [1..2, 1..2]]'
  solutions:
    - '2, [[1, 1], [1, 2], [1, 1]]'
    - '2, [[1, 1], [1, 2], [1, 2]]'
    - '2, [[1, 1], [2, 2], [1, 1]]'
    - '2, [[1, 1], [2, 2], [2, 2]]'
    - '2, [[1, 2], [1, 2], [1, 1]]'
    - '2, [[1, 2], [1, 2], [1, 2]]'
    - '2, [[1, 2], [1, 2], [2, 1]]'
    - '2, [[1, 2], [1, 2], [2, 2]]'
    - '2, [[1, 2], [2, 2], [1, 2]]'
    - '2, [[1, 2], [2, 2], [2, 2]]'
typical: [m > 1, nvec > 1, nvec < n]
symmetries: [{permute: x}, {permute_columns: x}, {rename_values: x}, {increase: nvec}]
properties: [{contractible: x}]
usage: Limiting how many different patterns or configurations a plan uses.
phrases:
  - at most k different rows, tuples or patterns
keywords: [counting constraint, value partitioning constraint,
  number of distinct equivalence classes, strongly connected component, domination, equivalence,
  vector]
see_also: {atleast_nvector: comparison swapped, nvector: implied by,
  ordered_atmost_nvector: implied by, lex_equal: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: gc_lex_equal(row(x, i), row(x, j))
  properties: nscc <= nvec
  class: equivalence
