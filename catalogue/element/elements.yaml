format: 1
purpose: For each `i`, the item of `entries` at position `index[i]` is `value[i]`.
origin: 'A relative of `element`, from the catalogue.'
categories: [PFD]
arguments:
  index: {type: 'array[int] of var int', doc: the positions, position_in: entries}
  value: {type: 'array[int] of var int', doc: the item at each of those positions}
  entries: {type: 'array[int] of var int', doc: the table}
let: {n: length(index), m: length(entries)}
requires: length(value) = n
restrictions: forall(i in 1..n)(index[i] in 1..m)
formulations:
  lookups:
    category: PFD
    doc: Determines the item at each position, then compares it with the value.
    default: true
    determine:
      item: {for: i in 1..n, value: 'entries[clamp(index[i])]'}
    test: forall(i in 1..n)(value[i] = item[i])
  positions:
    category: Logic
    doc: If an index is some position, its value is the item there.
    explains: true
    test: forall(i in 1..n, j in 1..m)(index[i] = j -> value[i] = entries[j])
size: O(n^2)
examples:
  holds: '[3, 1, 3], [6, 8, 6], [8, 2, 6, 5]'
  fails: '[3, 1], [6, 2], [8, 2, 6]'
all_solutions:
  instance: '[1..2, 2..3], [4..5, 5], [4, 4..5, 5..6]'
  solutions:
    - '[1, 2], [4, 5], [4, 5, 5]'
    - '[1, 2], [4, 5], [4, 5, 6]'
    - '[1, 3], [4, 5], [4, 4, 5]'
    - '[1, 3], [4, 5], [4, 5, 5]'
    - '[2, 2], [5, 5], [4, 5, 5]'
    - '[2, 2], [5, 5], [4, 5, 6]'
    - '[2, 3], [4, 5], [4, 4, 5]'
    - '[2, 3], [5, 5], [4, 5, 5]'
typical: [n > 1, m > 1, min(index) < max(index), min(entries) < max(entries)]
symmetries: [{permute: [index, value]}, {rename_values: [value, entries]}]
properties: [{determined: value}, {contractible: [index, value]}]
usage: Several look-ups in one table.
phrases:
  - many lookups in one array
  - gather
  - apply a mapping to every item
keywords: [data constraint, system of constraints, table, shared table, functional dependency,
  pure functional dependency, arc-consistency]
see_also: {elem: implied by, elements_alldifferent: implied by,
  element: part of system of constraints}
graph_model:
  inputs: ['index, value', entries]
  generator: PRODUCT
  arc: index[i] = j /\ value[i] = entries[j]
  properties: narc = n
  class: [acyclic, bipartite, no_loop]
