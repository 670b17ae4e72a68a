format: 1
purpose: >-
  There are at least `number` ordered pairs of different positions at which `x` has equal values. So
  two equal variables count twice.
origin: 'Hebrard, Sullivan and Razgon (2008).'
synonyms: [soft_alldiff_max_ctr, soft_alldifferent_max_ctr, soft_alldistinct_max_ctr]
categories: [Logic]
arguments:
  number: {type: int, doc: how many ordered pairs must be equal, variable: true}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(x) + i}
let: {n: length(x)}
formulations:
  pairs:
    category: Logic
    doc: Counts the pairs of equal variables, once for each order.
    test: 2 * sum(i, j in 1..n where i < j)(x[i] = x[j]) >= number
size: O(n^2)
examples:
  holds: '6, [4, 7, 4, 4]'
  fails: '3, [4, 7, 4, 2]'
all_solutions:
  instance: '4, [1..3, 1..2, 2..3, 1]'
  solutions:
    - '4, [1, 1, 2, 1]'
    - '4, [1, 1, 3, 1]'
    - '4, [1, 2, 2, 1]'
    - '4, [2, 1, 2, 1]'
    - '4, [2, 2, 2, 1]'
    - '4, [3, 1, 3, 1]'
typical: [n > 1, number > 0, number < n * n - n]
symmetries: [{decrease: number}, {permute: x}, {rename_values: x}]
properties: [{extensible: x, when: n > 0}]
usage: Relaxing `all_equal` by asking for enough agreement between pairs.
notes: >-
  The catalogue's purpose leaves open whether pairs are ordered. They are, as its bound on `number`
  and the report's formula show.
phrases:
  - at least so many equal pairs
  - reward agreement
keywords: [soft constraint, value constraint, relaxation, decomposition-based violation measure,
  3-dimensional-matching, bound-consistency]
see_also: {all_equal: hard version, and: implied by, balance: implied by, equivalent: implied by,
  nor: implied by, soft_all_equal_max_var: related, soft_all_equal_min_var: related,
  soft_alldifferent_ctr: related}
graph_model:
  inputs: x
  generator: CLIQUE(!=)
  arc: x[i] = x[j]
  properties: narc >= number
  class: [no_loop, symmetric]
