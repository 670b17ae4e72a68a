format: 1
purpose: The variables of `x` take each value from 1 to the length of `x` exactly once.
origin: 'A relative of `alldifferent_consecutive_values`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
let: {n: length(x)}
restrictions:
  - forall(i in 1..n)(x[i] in 1..n)
  - exists(i in 1..n)(x[i] = 1)
  - exists(i in 1..n)(x[i] = n)
formulations:
  distinct:
    category: Sort
    doc: Once sorted, the values increase strictly.
    test: gc_alldifferent(x)
size: O(n^2)
examples:
  holds: '[3, 1, 4, 2]'
  fails: '[3, 1, 3]'
all_solutions:
  instance: '[1..3, 1..3, 1..4]'
  solutions:
    - '[1, 2, 3]'
    - '[1, 3, 2]'
    - '[2, 1, 3]'
    - '[2, 3, 1]'
    - '[3, 1, 2]'
    - '[3, 2, 1]'
typical: n > 2
symmetries: [{permute: x}]
usage: Ranking items, or putting jobs in an order.
notes: >-
  The values start at 1 whatever the index set of `x`. The least value must be 1, so an empty array
  makes the call false.
phrases:
  - each number from 1 to n exactly once
  - an ordering or ranking of n items
  - arrange items in some order
keywords: [value constraint, permutation, all different, disequality, sort based reformulation,
  one_succ]
see_also: {proper_circuit: implied by, alldifferent_consecutive_values: implies}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: max_nscc <= 1
  class: one_succ
