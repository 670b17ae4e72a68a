format: 1
purpose: The variables of `x` never decrease, and they add up to `s`.
origin: The catalogue.
synonyms: [increasing_sum_ctr, increasing_sum_eq]
categories: [Conj]
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  s: {type: var int, doc: the sum}
let: {n: length(x)}
restrictions: gc_increasing(x)
function: s
formulations:
  total:
    category: PFD
    doc: Compares the sum. The order is a restriction, so it needs no test.
    default: true
    test: s = sum(x)
  conjunction:
    category: Conj
    doc: Given the order, only `sum_ctr` is left.
    test: gc_sum_ctr(x, "=", s)
size: O(n)
reach: 100000000
examples:
  holds: '[1, 4, 4, 7], 16'
  fails: ['[4, 1], 5', '[1, 4], 6']
all_solutions:
  instance: '[0..2, 1..3, 2..4], 6'
  solutions:
    - '[0, 2, 4], 6'
    - '[0, 3, 3], 6'
    - '[1, 1, 4], 6'
    - '[1, 2, 3], 6'
    - '[2, 2, 2], 6'
typical: [n > 1, min(x) < max(x)]
properties: [{determined: s}]
usage: Splitting a total into parts whose order does not matter.
picture: sequence
phrases:
  - sorted values with a given total
  - integer partition
keywords: [predefined constraint, order constraint, arithmetic constraint, sum, bound-consistency,
  symmetry, functional dependency]
see_also: {increasing: implies, sum_ctr: related}
