format: 1
purpose: >-
  The variables of `x` lie in exactly `nval` distinct intervals. The intervals have `size_interval`
  values each, and one of them starts at 0.
origin: 'A relative of `nvalue`, from the catalogue.'
categories: [PFD]
arguments:
  nval: {type: var int, doc: the number of intervals in use}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
  size_interval: {type: int, doc: how many values each interval has}
let: {n: length(x)}
requires: size_interval > 0
restrictions: nval in min(1, n)..n
function: nval
root:
  post: gc_nvalue(nval, [v div size_interval | v in x])
formulations:
  count:
    category: PFD
    doc: Counts the distinct values among the intervals of the variables.
    test: nval = distinct_count([v div size_interval | v in x])
size: O(n^2)
examples:
  holds: '3, [4, 9, 5, 0, 11], 3'
  fails: '2, [3, 5], 3'
all_solutions:
  instance: '2, [0..3, 2..4, 3], 2'
  solutions:
    - '2, [0, 2, 3], 2'
    - '2, [0, 3, 3], 2'
    - '2, [1, 2, 3], 2'
    - '2, [1, 3, 3], 2'
    - '2, [2, 4, 3], 2'
    - '2, [3, 4, 3], 2'
typical: [nval > 1, nval < n, size_interval > 1]
symmetries: [{permute: x}, {replace: x, keeping: item div size_interval}]
properties: [{determined: nval}, {contractible: x, when: nval = 1}]
usage: Counting the days that have a lesson, when time is counted in hours.
notes: Division rounds down, so -1 lies in the interval that ends just before 0.
phrases:
  - number of buckets or periods in use
  - on how many different days
keywords: [counting constraint, value partitioning constraint,
  number of distinct equivalence classes, interval, strongly connected component, equivalence,
  functional dependency, pure functional dependency]
see_also: {nvalue: specialisation, nclass: related, nequivalence: related, npair: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] div size_interval = x[j] div size_interval
  properties: nscc = nval
  class: equivalence
