format: 1
purpose: >-
  For every position `i` of `x` and `j` of `y`, `x[i]` is `j` exactly when `y[j]` is `i`. A value
  that is no position of the other array is free.
origin: 'A relative of `inverse`, from the catalogue.'
synonyms: [inverse_in_range, inverse_range]
categories: [Logic]
also_as: inverse_in_range
arguments:
  x: {type: 'array[int] of var int', doc: 'the partner in `y` of each item, if any', position_in: y}
  y: {type: 'array[int] of var int', doc: 'the partner in `x` of each item, if any', position_in: x}
let: {n: length(x), m: length(y)}
root:
  post: std_inverse_in_range(x, y)
  when: n > 0 /\ m > 0 /\ dom(x) subset 1..m /\ dom(y) subset 1..n
formulations:
  pairs:
    category: Logic
    doc: Each link is in both arrays or in neither.
    test: forall(i in 1..n, j in 1..m)(x[i] = j <-> y[j] = i)
size: O(n^2)
examples:
  holds: '[3, 0, 1], [3, 7, 1, 0]'
  fails: '[2, 0], [0, 2]'
all_solutions:
  instance: '[0..2, 0..2], [0..2, 1..3]'
  solutions:
    - '[0, 0], [0, 3]'
    - '[0, 1], [2, 3]'
    - '[0, 2], [0, 2]'
    - '[1, 0], [1, 3]'
    - '[1, 2], [1, 2]'
    - '[2, 0], [0, 1]'
    - '[2, 1], [2, 1]'
typical: [n > 1, m > 1]
symmetries: [{swap: [x, y]}]
usage: Matching two sets of different sizes, where some items stay unmatched.
notes: >-
  MiniZinc's `inverse_in_range` warns of values that are no positions, so it is called only where
  the domains have none.
phrases:
  - partial inverse
  - channel two arrays of different lengths
  - matching where some stay unmatched
known_as: {XCSP3: channel}
keywords: [graph constraint, channelling constraint, dual model, heuristics, bipartite, no loop,
  symmetric]
see_also: {inverse: specialisation, inverse_set: related}
graph_model:
  inputs: [x, y]
  generator: SYMMETRIC_PRODUCT
  arc: x[i] = j
  back: y[j] = i
  properties: symmetric
  class: bipartite
