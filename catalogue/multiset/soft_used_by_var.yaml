format: 1
purpose: >-
  It takes `c` changes to variables of `x` and `y`, and no fewer, before each value occurs at least
  as often in `x` as in `y`.
origin: 'A relative of `used_by`, from the catalogue.'
synonyms: [soft_used_by]
categories: [PFD]
arguments:
  c: {type: var int, doc: the least number of variables to change}
  x: {type: 'array[int] of var int', doc: the values on offer}
  y: {type: 'array[int] of var int', doc: the values that are used}
requires: length(y) <= length(x)
restrictions: c in 0..length(y)
function: c
root: c = unmatched_count(x, y) /\ c + length(x) - length(y) = unmatched_count(y, x)
formulations:
  unmatched:
    category: PFD
    doc: >-
      Pairs variables of `x` and `y` that have the same value, and counts those of `y` that are left
      over.
    test: c = unmatched_count(x, y)
size: O(n^2)
examples:
  holds: '1, [2, 2, 7, 5], [5, 2, 5]'
  fails: '2, [2, 5], [2, 7]'
all_solutions:
  instance: '1..2, [1..2, 2], [1..3, 3]'
  solutions:
    - '1, [1, 2], [1, 3]'
    - '1, [1, 2], [2, 3]'
    - '1, [2, 2], [2, 3]'
    - '2, [1, 2], [3, 3]'
    - '2, [2, 2], [1, 3]'
    - '2, [2, 2], [3, 3]'
typical: [c > 0, length(y) > 1]
symmetries: [{permute: x}, {permute: y}, {rename_values: [x, y]}]
properties: [{determined: c}]
usage: Turning `used_by` into a cost when a problem has too many constraints to meet them all.
phrases:
  - almost a sub-multiset
  - how much of the demand is not covered
keywords: [soft constraint, constraint between two collections of variables, relaxation,
  variable-based violation measure, bipartite matching]
see_also: {used_by: hard version, soft_same_var: implied by}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] = y[j]
  properties: nsink_nsource = length(y) - c
