format: 1
purpose: The pairs `x[i]`, `y[i]` take exactly `npairs` distinct pairs of values.
origin: 'A relative of `nvalue`, from the catalogue.'
categories: [PFD]
arguments:
  npairs: {type: var int, doc: the number of distinct pairs}
  x: {type: 'array[int] of var int', doc: the first value of each pair,
    optional: true, absent: nearest}
  y: {type: 'array[int] of var int', doc: the second value of each pair,
    optional: true, absent: nearest}
let: {n: length(x)}
requires: length(y) = n
restrictions: npairs in min(1, n)..n
function: npairs
formulations:
  count:
    category: PFD
    doc: Counts the pairs that repeat no earlier one.
    test: npairs = sum(i in 1..n)(forall(j in 1..i - 1)(x[j] != x[i] \/ y[j] != y[i]))
size: O(n^2)
examples:
  holds: '3, [2, 5, 2, 2], [6, 1, 6, 1]'
  fails: '1, [2, 5], [5, 2]'
all_solutions:
  instance: '2, [1..2, 1..2, 1], [3..4, 3, 3..4]'
  solutions:
    - '2, [1, 1, 1], [3, 3, 4]'
    - '2, [1, 1, 1], [4, 3, 3]'
    - '2, [1, 1, 1], [4, 3, 4]'
    - '2, [1, 2, 1], [3, 3, 3]'
    - '2, [1, 2, 1], [4, 3, 4]'
    - '2, [2, 1, 1], [3, 3, 3]'
    - '2, [2, 1, 1], [4, 3, 3]'
    - '2, [2, 2, 1], [3, 3, 3]'
    - '2, [2, 2, 1], [3, 3, 4]'
typical: [npairs > 1, npairs < n]
symmetries: [{permute: [x, y]}, {swap: [x, y]}, {rename_values: x}, {rename_values: y}]
properties: [{determined: npairs}, {contractible: [x, y], when: npairs = 1}]
usage: Counting the combinations of machine and tool that a plan needs.
phrases:
  - number of distinct pairs
  - different combinations of two attributes
keywords: [counting constraint, value partitioning constraint,
  number of distinct equivalence classes, pair, strongly connected component, equivalence,
  functional dependency, pure functional dependency]
see_also: {nvalue: specialisation, nclass: related, nequivalence: related, ninterval: related}
graph_model:
  inputs: x, y
  generator: CLIQUE
  arc: x[i] = x[j] /\ y[i] = y[j]
  properties: nscc = npairs
  class: equivalence
