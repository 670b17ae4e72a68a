format: 1
purpose: Every value that occurs in `y` also occurs in `x`, no matter how often.
origin: 'Bessiere, Hebrard, Hnich, Kiziltan and Walsh (2005).'
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the values on offer, optional: first, absent: nearest}
  y: {type: 'array[int] of var int', doc: the values that are used,
    optional: second, absent: nearest}
let: {n: length(x), m: length(y)}
formulations:
  count:
    category: GenPat
    doc: Adding `y` to `x` adds no new value.
    determine:
      alone: distinct_count(x)
      together: distinct_count(x ++ y)
    test: together = alone
  pairs:
    category: Logic
    doc: Each variable of `y` equals some variable of `x`.
    default: true
    test: forall(j in 1..m)(exists(i in 1..n)(x[i] = y[j]))
size: O(n^2)
examples:
  holds: '[7, 2, 5], [5, 5, 7, 5]'
  fails: '[7, 2], [7, 5]'
all_solutions:
  instance: '[1..2, 3], [1..3, 2..3]'
  solutions:
    - '[1, 3], [1, 3]'
    - '[1, 3], [3, 3]'
    - '[2, 3], [2, 2]'
    - '[2, 3], [2, 3]'
    - '[2, 3], [3, 2]'
    - '[2, 3], [3, 3]'
typical: [n > 1, n <= m]
symmetries: [{permute: x}, {permute: y}, {rename_values: [x, y]}]
properties: [{contractible: y}, {extensible: x}]
usage: Serving each customer from one of the sites that are opened.
phrases:
  - values of one list are a subset of those of another
  - choose only from what is available
keywords: [constraint between two collections of variables, inclusion, 3-SAT, acyclic, bipartite,
  no loop]
see_also: {common: generalisation, used_by: implied by, roots: related}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] = y[j]
  properties: nsink = m
  class: [acyclic, bipartite, no_loop]
