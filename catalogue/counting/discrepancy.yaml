format: 1
purpose: Exactly `k` variables of `x` take a value in their own set of `bad` values.
origin: Focacci (2001); van Hoeve (2005).
categories: [PFD]
arguments:
  x: {type: 'array[int] of var int', doc: the variables}
  bad: {type: 'array[int] of set of int', doc: the bad values of each variable}
  k: {type: int, doc: how many variables take a bad value, variable: true}
let: {n: length(x)}
requires: length(bad) = n
formulations:
  count:
    category: PFD
    doc: Counts the variables that take a bad value.
    test: k = sum(i in 1..n)(x[i] in bad[i])
size: O(n)
examples:
  holds: '[4, 2, 7, 5], [{1, 4}, {3}, {6, 7}, {}], 2'
  fails: '[4, 2], [{4}, {2, 3}], 1'
all_solutions:
  instance: '[1..3, 1..2, 2..3], [{1, 3}, {2}, {3}], 1'
  solutions:
    - '[1, 1, 2], [{1, 3}, {2}, {3}], 1'
    - '[2, 1, 3], [{1, 3}, {2}, {3}], 1'
    - '[2, 2, 2], [{1, 3}, {2}, {3}], 1'
    - '[3, 1, 2], [{1, 3}, {2}, {3}], 1'
typical: [n > 1, k < n]
symmetries: [{permute: [x, bad]}, {rename_values: [x, bad]}]
properties: [{determined: k}]
usage: Limited discrepancy search, which departs from a heuristic a set number of times.
phrases:
  - number of variables that get an unwanted value
  - count the violated preferences
  - limited discrepancy search
keywords: [value constraint, counting constraint, heuristics, limited discrepancy search,
  arc-consistency, functional dependency, pure functional dependency]
see_also: {among: related}
graph_model:
  inputs: x
  generator: SELF
  arc: x[i] in bad[i]
  properties: narc = k
