format: 1
purpose: The variables of `x` have exactly `nequiv` distinct remainders modulo `m`.
origin: 'A relative of `nvalue`, from the catalogue.'
categories: [PFD]
arguments:
  nequiv: {type: var int, doc: the number of distinct remainders}
  m: {type: int, doc: the modulus}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
let: {n: length(x)}
requires: m > 0
restrictions: ['nequiv in min(1, n)..min(m, n)', nequiv <= value_range(x)]
function: nequiv
root:
  post: gc_nvalue(nequiv, [v mod m | v in x])
formulations:
  count:
    category: PFD
    doc: Counts the distinct values among the remainders.
    test: nequiv = distinct_count([v mod m | v in x])
size: O(n^2)
examples:
  holds: '2, 3, [4, 9, 7, 3, 1]'
  fails: '2, 3, [4, 7]'
all_solutions:
  instance: '2, 3, [1..4, 2..4, 4]'
  solutions:
    - '2, 3, [1, 2, 4]'
    - '2, 3, [1, 3, 4]'
    - '2, 3, [2, 2, 4]'
    - '2, 3, [2, 4, 4]'
    - '2, 3, [3, 3, 4]'
    - '2, 3, [3, 4, 4]'
    - '2, 3, [4, 2, 4]'
    - '2, 3, [4, 3, 4]'
typical: [nequiv > 1, nequiv < n, m > 1]
symmetries: [{permute: x}, {translate: x}, {replace: x, keeping: item mod m}]
properties:
  - {determined: nequiv}
  - {contractible: x, when: nequiv = 1}
  - {extensible: x, when: nequiv = m}
usage: Counting the days of the week on which some event falls.
notes: Division rounds down, so the remainder of -1 modulo 3 is 2.
phrases:
  - number of distinct remainders
  - how many different weekdays
keywords: [counting constraint, value partitioning constraint,
  number of distinct equivalence classes, strongly connected component, equivalence,
  functional dependency, pure functional dependency]
see_also: {nvalue: specialisation, nclass: related, ninterval: related, npair: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] mod m = x[j] mod m
  properties: nscc = nequiv
  class: equivalence
