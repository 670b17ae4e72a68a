format: 1
purpose: The matrix `x` has exactly `nvec` distinct rows.
origin: The catalogue.
synonyms: [nvectors, npoint, npoints]
categories: [PFD]
arguments:
  nvec: {type: var int, doc: the number of distinct rows}
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
restrictions: ['nvec >= min(1, n)', nvec <= n]
function: nvec
formulations:
  count:
    category: PFD
    doc: Counts the rows that repeat no earlier one.
    determine:
      found: distinct_row_count(x)
    test: nvec = found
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
    - '2, [[1, 2], [1, 2], [2, 1]]'
    - '2, [[1, 2], [1, 2], [2, 2]]'
    - '2, [[1, 2], [2, 2], [1, 2]]'
    - '2, [[1, 2], [2, 2], [2, 2]]'
typical: [m > 1, nvec > 1, nvec < n]
symmetries: [{permute: x}, {permute_columns: x}, {rename_values: x}]
properties: [{determined: nvec}, {contractible: x, when: nvec = 1}]
usage: Counting the different places, given by coordinates, that a set of points occupies.
phrases:
  - number of distinct rows, tuples or points
  - how many different patterns
keywords: [counting constraint, value partitioning constraint,
  number of distinct equivalence classes, strongly connected component, domination, equivalence,
  vector, rectangle clique partition, SLAM problem, functional dependency,
  pure functional dependency]
see_also: {nvectors: generalisation, ordered_nvector: implied by, atleast_nvector: implies,
  atmost_nvector: implies, nvalue: specialisation, lex_equal: related,
  ordered_atleast_nvector: related, ordered_atmost_nvector: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: forall(k in 1..m)(x[i, k] = x[j, k])
  properties: nscc = nvec
  class: equivalence
