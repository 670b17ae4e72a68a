format: 1
purpose: Exactly `nval` distinct values occur in both `x` and `y`.
origin: 'A relative of `common` and `nvalue`, from the catalogue.'
categories: [PFD]
arguments:
  nval: {type: var int, doc: the number of shared values}
  x: {type: 'array[int] of var int', doc: the first collection, optional: first, absent: nearest}
  y: {type: 'array[int] of var int', doc: the second collection, optional: second, absent: nearest}
let: {n: length(x), m: length(y)}
restrictions: ['nval in 0..min(n, m)', nval <= value_range(x), nval <= value_range(y)]
function: nval
formulations:
  items:
    category: PFD
    doc: Counts the variables of `x` that repeat no earlier one and have an equal in `y`.
    default: true
    test: >-
      nval = sum(i in 1..n)(forall(k in 1..i - 1)(x[k] != x[i]) /\ exists(j in 1..m)(y[j] = x[i]))
  values:
    category: PFD
    doc: Counts the values that both arrays take.
    default: true
    when: min(width(x), width(y)) <= 4 * n
    explains: true
    test: >-
      nval = sum(t in dom(x) intersect dom(y))(exists(i in 1..n)(x[i] = t)
      /\ exists(j in 1..m)(y[j] = t))
size: O(n^2)
examples:
  holds: '2, [4, 7, 4, 2], [7, 9, 4, 7, 1]'
  fails: '2, [4, 4, 7], [4, 4, 1]'
all_solutions:
  instance: '1..2, [1..2, 2..3], [1..3, 3]'
  solutions:
    - '1, [1, 2], [1, 3]'
    - '1, [1, 2], [2, 3]'
    - '1, [1, 3], [2, 3]'
    - '1, [1, 3], [3, 3]'
    - '1, [2, 2], [2, 3]'
    - '1, [2, 3], [1, 3]'
    - '1, [2, 3], [3, 3]'
    - '2, [1, 3], [1, 3]'
    - '2, [2, 3], [2, 3]'
typical: [nval > 0, 'nval < min(n, m)']
symmetries: [{swap: [x, y]}, {permute: x}, {permute: y}, {rename_values: [x, y]}]
properties:
  - {determined: nval}
  - {contractible: x, when: nval = 0}
  - {contractible: y, when: nval = 0}
usage: Counting the machines that two projects share.
phrases:
  - number of distinct values that two lists share
  - size of the intersection
keywords: [counting constraint, number of distinct values, connected component,
  constraint on the intersection, functional dependency, pure functional dependency]
see_also: {nvalue: root concept, alldifferent_on_intersection: related, common: related,
  same_intersection: related}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] = y[j]
  properties: ncc = nval
  class: [acyclic, bipartite, no_loop]
