format: 1
purpose: >-
  Each `value[i]` is the item of `entries` at position `index[i]`, and no position is used twice.
origin: 'A relative of `elements` and `alldifferent`, from the catalogue.'
synonyms: [elements_alldiff, elements_alldistinct]
categories: [GenPat]
arguments:
  index: {type: 'array[int] of var int', doc: the positions, position_in: entries}
  value: {type: 'array[int] of var int', doc: the item at each of those positions}
  entries: {type: 'array[int] of var int', doc: the table}
let: {n: length(entries)}
requires: [length(index) = n, length(value) = n]
restrictions: forall(i in 1..n)(index[i] in 1..n)
formulations:
  lookup:
    category: GenPat
    doc: Looks up the item at each position, then compares it with the value.
    determine:
      found:
        for: i in 1..n
        value: entries[clamp(index[i])]
    test: gc_alldifferent(index) /\ forall(i in 1..n)(value[i] = found[i])
size: O(n^2)
examples:
  holds: '[3, 1, 4, 2], [9, 6, 2, 6], [6, 6, 9, 2]'
  fails: '[1, 1], [6, 6], [6, 9]'
all_solutions:
  instance: '[1..2, 1..2], [4..5, 4..5], [4..5, 5]'
  solutions:
    - '[1, 2], [4, 5], [4, 5]'
    - '[1, 2], [5, 5], [5, 5]'
    - '[2, 1], [5, 4], [4, 5]'
    - '[2, 1], [5, 5], [5, 5]'
typical: [n > 1, min(value) < max(value)]
symmetries: [{permute: [index, value]}, {rename_values: [value, entries]}]
properties: [{determined: value}]
usage: Assigning each worker a different job, and reading off what that job costs.
notes: >-
  The lookup of the report fails on a position out of range. Here it takes the nearest item, so that
  the step is total.
phrases:
  - several lookups at distinct indices
  - pick different items of an array
  - draw without replacement
keywords: [array constraint, data constraint, table, functional dependency, permutation,
  disequality]
see_also: {elements: implies, indexed_sum: implies, alldifferent: related}
graph_model:
  inputs: ['index, value', entries]
  generator: PRODUCT
  arc: index[i] = j /\ value[i] = entries[j]
  properties: nvertex = 2 * n
  class: [acyclic, bipartite, no_loop]
