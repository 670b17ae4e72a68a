format: 1
purpose: Each variable of `x` takes the value at the same position of `values`.
origin: The catalogue.
categories: [Logic]
arguments:
  x: {type: 'array[int] of var int', doc: the variables}
  values: {type: 'array[int] of int', doc: the values that they take}
let: {n: length(x)}
requires: length(values) = n
formulations:
  positions:
    category: Logic
    doc: Each variable equals its value.
    test: forall(i in 1..n)(x[i] = values[i])
size: O(n)
examples:
  holds: '[6, 2, 6], [6, 2, 6]'
  fails: '[6, 2], [6, 3]'
all_solutions:
  instance: '[5..6, 1..3], [6, 2]'
  solutions:
    - '[6, 2], [6, 2]'
typical: [n > 1, min(values) < max(values)]
symmetries: [{permute: [x, values]}]
properties: [{contractible: [x, values]}, {determined: x}]
usage: Reified, it says whether a vector takes one particular row of a table.
phrases:
  - fix an array to given constants
  - equals a known tuple
known_as: {XCSP3: instantiation}
keywords: [value constraint, tuple, arc-consistency]
see_also: {lex_equal: generalisation}
graph_model:
  inputs: [x, values]
  generator: PRODUCT(=)
  arc: x[i] = values[j]
  properties: narc = n
