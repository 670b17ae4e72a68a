format: 1
purpose: The number of distinct values in `x` stands in the relation `relop` to `limit`.
origin: 'A relative of `nvalue` and `count`, from the catalogue.'
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
  relop: {type: string, doc: how the count compares with `limit`}
  limit: {type: var int, doc: what the count is compared with}
let: {n: length(x)}
root:
  post: if relop = "=" then gc_nvalue(limit, x) else gc_atmost_nvalue(limit, x) endif
  when: relop = "=" \/ relop = "<="
formulations:
  count:
    category: GenPat
    doc: Counts the distinct values, then compares.
    determine:
      found: distinct_count(x)
    test: compare(found, relop, limit)
size: O(n^2)
examples:
  holds: '[5, 2, 5, 8, 2], "<=", 3'
  fails: '[5, 2, 8], "<", 3'
all_solutions:
  instance: '[1..2, 1..3, 2], "<", 2..3'
  solutions:
    - '[1, 1, 2], "<", 3'
    - '[1, 2, 2], "<", 3'
    - '[2, 1, 2], "<", 3'
    - '[2, 2, 2], "<", 2'
    - '[2, 2, 2], "<", 3'
    - '[2, 3, 2], "<", 3'
typical: [limit > 1, limit < n]
symmetries: [{permute: x}, {rename_values: x}]
properties:
  - {contractible: x, when: 'relop = "<" \/ relop = "<="'}
  - {extensible: x, when: 'relop = ">" \/ relop = ">="'}
usage: Bounding the number of colours or suppliers that are used.
phrases:
  - compare the number of different values with a limit
known_as: {XCSP3: nValues}
keywords: [counting constraint, value partitioning constraint,
  number of distinct equivalence classes, number of distinct values, strongly connected component,
  domination, equivalence]
see_also: {assign_and_nvalues: assignment dimension added, nvalue: specialisation,
  nvalues_except_0: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: compare(nscc, relop, limit)
  class: equivalence
