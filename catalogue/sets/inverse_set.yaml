format: 1
purpose: The set `x[i]` holds `j` exactly when the set `y[j]` holds `i`.
origin: 'A relative of `inverse`, from the catalogue.'
categories: [Logic]
arguments:
  x: {type: 'array[int] of var set of int', doc: the partners in `y` of each item, position_in: y}
  y: {type: 'array[int] of var set of int', doc: the partners in `x` of each item, position_in: x}
let: {n: length(x), m: length(y)}
restrictions:
  - forall(i in 1..n)(x[i] subset 1..m)
  - forall(j in 1..m)(y[j] subset 1..n)
root: {post: 'std_inverse_set(x, y)', when: n > 0 /\ m > 0}
formulations:
  pairs:
    category: Logic
    doc: Each pair is in both arrays or in neither.
    test: forall(i in 1..n, j in 1..m)(j in x[i] <-> i in y[j])
size: O(n^2)
examples:
  holds: '[{1, 3}, {3}], [{1}, {}, {1, 2}]'
  fails: '[{1, 2}, {}], [{1}, {2}]'
all_solutions:
  instance: '[set of 1..2, set of {2}], [set of {1}, set of 1..2]'
  solutions:
    - '[{}, {}], [{}, {}]'
    - '[{}, {2}], [{}, {2}]'
    - '[{1}, {}], [{1}, {}]'
    - '[{1}, {2}], [{1}, {2}]'
    - '[{2}, {}], [{}, {1}]'
    - '[{2}, {2}], [{}, {1, 2}]'
    - '[{1, 2}, {}], [{1}, {1}]'
    - '[{1, 2}, {2}], [{1}, {1, 2}]'
typical: [n > 1, m > 1]
symmetries: [{swap: [x, y]}]
properties: [{determined: x}, {determined: y}]
usage: Linking the tasks of each worker with the workers of each task.
phrases:
  - dual set variables
  - many to many relation seen from both sides
keywords: [channelling constraint, set channel, dual model, constraint involving set variables]
see_also: {inverse: specialisation, inverse_within_range: related}
graph_model:
  inputs: [x, y]
  generator: SYMMETRIC_PRODUCT
  arc: j in x[i]
  back: i in y[j]
  properties: symmetric
  class: bipartite
  note: The published model has one arc for each pair on which the two sets agree, and counts them.
