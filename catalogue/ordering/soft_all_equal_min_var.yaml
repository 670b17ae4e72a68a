format: 1
purpose: Changing at most `number` variables of `x` is enough to make all of them equal.
origin: 'Hebrard, Marx, Sullivan and Razgon (2009).'
categories: [GenPat]
arguments:
  number: {type: var int, doc: an upper bound on the changes needed}
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
let: {n: length(x)}
restrictions: number >= 0
formulations:
  changes:
    category: GenPat
    doc: Determines how many variables do not take the most frequent value, then compares that.
    determine:
      changes: changes_to_all_equal(x)
    test: number >= changes
size: O(n^2)
examples:
  holds: '2, [4, 7, 4, 4, 2]'
  fails: '1, [4, 7, 4, 4, 2]'
all_solutions:
  instance: '0..1, [1..3, 2..3, {1, 3}]'
  solutions:
    - '0, [3, 3, 3]'
    - '1, [1, 2, 1]'
    - '1, [1, 3, 1]'
    - '1, [1, 3, 3]'
    - '1, [2, 2, 1]'
    - '1, [2, 2, 3]'
    - '1, [2, 3, 3]'
    - '1, [3, 2, 3]'
    - '1, [3, 3, 1]'
    - '1, [3, 3, 3]'
typical: [n > 1, number in 1..n - 1]
symmetries: [{increase: number}, {permute: x}, {rename_values: x}]
properties: [{contractible: x}]
usage: Relaxing `all_equal`, with `number` as the cost to minimise.
notes: >-
  The report counts every value of the domains. On wide domains we count the repeats of each
  variable instead.
phrases:
  - almost all the same
  - all equal but for a few exceptions
  - majority or consensus
keywords: [soft constraint, value constraint, relaxation, variable-based violation measure,
  arc-consistency, sweep]
see_also: {all_equal: hard version, xor: implied by, soft_all_equal_max_var: related,
  soft_all_equal_min_ctr: related, soft_alldifferent_ctr: related, soft_alldifferent_var: related,
  atmost_nvalue: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: max_nscc >= n - number
  class: equivalence
