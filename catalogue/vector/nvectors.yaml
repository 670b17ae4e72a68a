format: 1
purpose: The number of distinct rows of `x` stands in the relation `relop` to `limit`.
origin: 'A relative of `nvector` and `count`, from the catalogue.'
synonyms: [npoints]
categories: [GenPat]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
  relop: {type: string, doc: the comparison}
  limit: {type: var int, doc: what the number of distinct rows is compared with}
let: {n: rows(x), m: columns(x)}
formulations:
  count:
    category: GenPat
    doc: Counts the rows that repeat no earlier one, then compares.
    determine:
      found: distinct_row_count(x)
    test: compare(found, relop, limit)
size: O(n^2)
examples:
  holds: '[[2, 0], [1, 4], [3, 3], [1, 4]], ">", 2'
  fails: '[[2, 0], [1, 4], [2, 0]], "=", 3'
all_solutions:
  instance: '[[1, 1..2], [1..2, 2], [1, 1..2]], "<", 2..3'
  solutions:
    - '[[1, 1], [1, 2], [1, 1]], "<", 3'
    - '[[1, 1], [1, 2], [1, 2]], "<", 3'
    - '[[1, 1], [2, 2], [1, 1]], "<", 3'
    - '[[1, 2], [1, 2], [1, 1]], "<", 3'
    - '[[1, 2], [1, 2], [1, 2]], "<", 2'
    - '[[1, 2], [1, 2], [1, 2]], "<", 3'
    - '[[1, 2], [2, 2], [1, 2]], "<", 3'
typical: [m > 1, limit > 1, limit < n]
symmetries: [{permute: x}, {permute_columns: x}, {rename_values: x}]
properties:
  - {contractible: x, when: relop = "<" \/ relop = "<="}
  - {extensible: x, when: relop = ">" \/ relop = ">="}
usage: Limiting how many different weekly patterns a timetable uses.
phrases:
  - compare the number of distinct rows with a limit
keywords: [counting constraint, value partitioning constraint,
  number of distinct equivalence classes, strongly connected component, domination, equivalence,
  vector]
see_also: {nvector: specialisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: gc_lex_equal(row(x, i), row(x, j))
  properties: compare(nscc, relop, limit)
  class: equivalence
