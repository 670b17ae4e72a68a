format: 1
purpose: >-
  The number of distinct values other than 0 in `x` stands in the relation `relop` to `limit`.
origin: 'A relative of `nvalues`, from the catalogue.'
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: 0}
  relop: {type: string, doc: how the count compares with `limit`}
  limit: {type: var int, doc: what the count is compared with}
let: {n: length(x)}
formulations:
  count:
    category: GenPat
    doc: Adds a 0, counts the distinct values, and takes the 0 off again.
    determine:
      found: distinct_count([0] ++ x) - 1
    test: compare(found, relop, limit)
size: O(n^2)
examples:
  holds: '[5, 0, 5, 8, 0], "=", 2'
  fails: '[5, 0, 8], ">", 2'
all_solutions:
  instance: '[0..2, 0..2, 0..1], "=", 2'
  solutions:
    - '[0, 2, 1], "=", 2'
    - '[1, 2, 0], "=", 2'
    - '[1, 2, 1], "=", 2'
    - '[2, 0, 1], "=", 2'
    - '[2, 1, 0], "=", 2'
    - '[2, 1, 1], "=", 2'
    - '[2, 2, 1], "=", 2'
typical: [limit > 1, limit < n, exists(v in x)(v = 0)]
symmetries: [{permute: x}, {negate: x}]
properties:
  - {contractible: x, when: 'relop = "<" \/ relop = "<="'}
  - {extensible: x, when: 'relop = ">" \/ relop = ">="'}
usage: Bounding the machines in use, where 0 means that a task needs none.
phrases:
  - number of distinct nonzero values
  - different values used, ignoring empty slots
known_as: {CPMpy: NValueExcept, XCSP3: nValues}
keywords: [counting constraint, value partitioning constraint, number of distinct values,
  strongly connected component, joker value]
see_also: {assign_and_nvalues: related, nvalue: related, nvalues: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] != 0 /\ x[i] = x[j]
  properties: compare(nscc, relop, limit)
  class: equivalence
