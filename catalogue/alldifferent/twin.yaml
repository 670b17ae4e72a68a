format: 1
purpose: >-
  The pairs `x[i]`, `y[i]` match values one to one, so that two positions agree in `x` exactly when
  they agree in `y`.
origin: The catalogue.
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the first value of each pair,
    optional: true, absent: nearest}
  y: {type: 'array[int] of var int', doc: the second value of each pair,
    optional: true, absent: nearest}
let: {n: length(x)}
requires: length(y) = n
formulations:
  count:
    category: GenPat
    doc: There are as many distinct pairs as distinct values on either side.
    determine:
      found: gc_npair(x, y)
    test: distinct_count(x) = found /\ distinct_count(y) = found
  pairs:
    category: Logic
    doc: Every two positions agree in both arrays or in neither.
    default: true
    test: forall(i, j in 1..n where i < j)(x[i] = x[j] <-> y[i] = y[j])
size: O(n^2)
examples:
  holds: '[3, 5, 3, 8, 5], [7, 1, 7, 3, 1]'
  fails: '[3, 5, 3], [7, 1, 1]'
all_solutions:
  instance: '[1..2, 1..2, 2], [4..5, 4..6, 5]'
  solutions:
    - '[1, 1, 2], [4, 4, 5]'
    - '[1, 2, 2], [4, 5, 5]'
    - '[2, 1, 2], [5, 4, 5]'
    - '[2, 1, 2], [5, 6, 5]'
    - '[2, 2, 2], [5, 5, 5]'
typical: [distinct_count(x) > 1, distinct_count(x) < n]
symmetries: [{swap: [x, y]}, {permute: [x, y]}, {rename_values: x}, {rename_values: y}]
properties: [{contractible: [x, y]}]
usage: A substitution cipher, in which each letter always stands for the same other one.
phrases:
  - two arrays have the same pattern of equalities
  - consistent renaming of values
  - substitution cipher
keywords: [predefined constraint, pair]
see_also: {circuit: implied by, derangement: implied by, proper_circuit: implied by,
  symmetric_alldifferent_loop: implied by, element: related}
