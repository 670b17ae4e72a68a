format: 1
purpose: At least `number` variables of `x` would have to change for all to be equal.
origin: 'Hebrard, Marx, Sullivan and Razgon (2009).'
categories: [GenPat]
arguments:
  number: {type: var int, doc: a lower bound on the changes needed}
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
let: {n: length(x)}
restrictions: number in 0..n
formulations:
  changes:
    category: GenPat
    doc: Determines how many variables do not take the most frequent value, then compares that.
    determine:
      changes: changes_to_all_equal(x)
    test: number <= changes
size: O(n^2)
examples:
  holds: '2, [4, 7, 4, 4, 2]'
  fails: '3, [4, 7, 4, 4, 2]'
all_solutions:
  instance: '2, [1..3, 1..3, 2..3]'
  solutions:
    - '2, [1, 2, 3]'
    - '2, [1, 3, 2]'
    - '2, [2, 1, 3]'
    - '2, [3, 1, 2]'
typical: [n > 1, number in 1..n - 1]
symmetries: [{decrease: number}, {permute: x}, {rename_values: x}]
usage: Keeping any one value from dominating an assignment.
notes: >-
  The report counts every value of the domains. On wide domains we count the repeats of each
  variable instead.
phrases:
  - far from all equal
  - no value dominates
keywords: [soft constraint, value constraint, relaxation, variable-based violation measure,
  arc-consistency, bound-consistency]
see_also: {all_equal: hard version, xor: implied by, soft_all_equal_min_ctr: related,
  soft_all_equal_min_var: related, soft_alldifferent_ctr: related, soft_alldifferent_var: related,
  atmost_nvalue: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: max_nscc <= n - number
  class: equivalence
