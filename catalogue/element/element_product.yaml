format: 1
purpose: The variable `z` is `x` times the item of `entries` at position `y`. No number is negative.
origin: Ottosson and Thorsteinsson (2000).
synonyms: [element]
categories: [PFD]
arguments:
  y: {type: var int, doc: the position, position_in: entries}
  entries: {type: 'array[int] of int', doc: the table of factors}
  x: {type: var int, doc: what the item is multiplied by}
  z: {type: var int, doc: the product}
let: {n: length(entries)}
requires: forall(i in 1..n)(entries[i] >= 0)
restrictions: [y in 1..n, x >= 0, z >= 0]
function: z
formulations:
  lookup:
    category: PFD
    doc: Determines the item at the position and its product with `x`, then compares that.
    determine:
      factor: entries[clamp(y)]
    test: z = factor * x
size: O(n)
reach: 100000000
examples:
  holds: '2, [4, 7, 3], 5, 35'
  fails: '1, [4, 7, 3], 5, 35'
all_solutions:
  instance: '1..3, [2, 3, 6], 1..3, {4, 6}'
  solutions:
    - '1, [2, 3, 6], 2, 4'
    - '1, [2, 3, 6], 3, 6'
    - '2, [2, 3, 6], 2, 6'
    - '3, [2, 3, 6], 1, 6'
typical: [x > 0, z > 0, n > 1, min(entries) > 0, min(entries) < max(entries)]
properties: [{determined: z}, {suffix_extensible: entries}]
usage: The cost of a quantity at the unit price of the chosen supplier.
phrases:
  - looked-up price times a quantity
  - rate multiplied by an amount
keywords: [array constraint, data constraint, table, functional dependency,
  pure functional dependency, variable subscript, configuration problem]
see_also: {elem: related, element: related, element_greatereq: related, element_lesseq: related}
graph_model:
  inputs: ['y, x, z', entries]
  generator: PRODUCT
  arc: y = j /\ z = x * entries[j]
  properties: narc = 1
