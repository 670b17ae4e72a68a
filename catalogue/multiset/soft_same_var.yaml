format: 1
purpose: >-
  It takes `c` changes to variables of `x` and `y`, and no fewer, before each value occurs as often
  in `x` as in `y`.
origin: Van Hoeve (2005).
synonyms: [soft_same]
categories: [PFD]
arguments:
  c: {type: var int, doc: the least number of variables to change}
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
requires: length(y) = length(x)
restrictions: c in 0..length(x)
function: c
# Counted from both sides, as neither sum sees that the counts add up to the length.
root: c = unmatched_count(x, y) /\ c = unmatched_count(y, x)
formulations:
  unmatched:
    category: PFD
    doc: >-
      Pairs variables of `x` and `y` that have the same value, and counts those of `y` that are left
      over.
    test: c = unmatched_count(x, y)
size: O(n^2)
examples:
  holds: '2, [2, 2, 2, 5], [5, 7, 2, 5]'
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
symmetries: [{swap: [x, y]}, {permute: x}, {permute: y}, {rename_values: [x, y]}]
properties: [{determined: c}]
usage: Turning `same` into a cost when a problem has too many constraints to meet them all.
phrases:
  - almost a permutation of another list
  - distance between two multisets
keywords: [soft constraint, constraint between two collections of variables, relaxation,
  variable-based violation measure, minimum cost flow, bipartite matching]
see_also: {same: hard version, soft_used_by_var: implies}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] = y[j]
  properties: nsink_nsource = length(x) - c
