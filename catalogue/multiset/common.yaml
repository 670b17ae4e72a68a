format: 1
purpose: >-
  Exactly `ncommon1` variables of `x` take a value that occurs in `y`, and exactly `ncommon2`
  variables of `y` take a value that occurs in `x`.
origin: N. Beldiceanu.
categories: [PFD]
arguments:
  ncommon1: {type: var int, doc: how many variables of `x` have a match in `y`}
  ncommon2: {type: var int, doc: how many variables of `y` have a match in `x`}
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
let: {n: length(x), m: length(y)}
restrictions: [ncommon1 in 0..n, ncommon2 in 0..m]
formulations:
  count:
    category: PFD
    default: true
    doc: Counts, on each side, the variables that equal one on the other side.
    test: >-
      ncommon1 = sum(i in 1..n)(exists(j in 1..m)(x[i] = y[j]))
      /\ ncommon2 = sum(j in 1..m)(exists(i in 1..n)(x[i] = y[j]))
  values:
    category: PFD
    default: true
    when: width(x ++ y) <= 4 * (n + m)
    doc: Determines which numbers occur on each side, and looks each variable up.
    determine:
      in_x: {for: t in lb(y)..ub(y), value: 'exists(i in 1..n)(x[i] = t)'}
      in_y: {for: t in lb(x)..ub(x), value: 'exists(j in 1..m)(y[j] = t)'}
    test: >-
      ncommon1 = sum(i in 1..n)(in_y[clamp(x[i])]) /\ ncommon2 = sum(j in 1..m)(in_x[clamp(y[j])])
size: O(n^2)
examples:
  holds: '3, 2, [2, 5, 2, 7], [2, 5]'
  fails: '1, 1, [2, 2], [2, 5]'
all_solutions:
  instance: '1..2, 1, [1..3, 2], [1..2, 3..4]'
  solutions:
    - '1, 1, [1, 2], [1, 3]'
    - '1, 1, [1, 2], [1, 4]'
    - '1, 1, [1, 2], [2, 3]'
    - '1, 1, [1, 2], [2, 4]'
    - '1, 1, [3, 2], [1, 3]'
    - '1, 1, [3, 2], [2, 4]'
    - '2, 1, [2, 2], [2, 3]'
    - '2, 1, [2, 2], [2, 4]'
typical: [length(x) > 1, length(y) > 1]
symmetries:
  - {swap: [ncommon1, ncommon2, x, y]}
  - {permute: x}
  - {permute: y}
  - {rename_values: [x, y]}
properties: [{determined: ncommon1}, {determined: ncommon2}]
usage: Measuring how far two assignments draw on the same resources.
phrases:
  - how many items of each list occur in the other
  - overlap between two lists
keywords: [constraint between two collections of variables, constraint on the intersection, 3-SAT,
  acyclic, bipartite, no loop, functional dependency, pure functional dependency]
see_also: {common_interval: generalisation, common_modulo: generalisation,
  common_partition: generalisation, among: root concept, uses: specialisation,
  alldifferent_on_intersection: related, nvalue_on_intersection: related,
  same_intersection: related}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] = y[j]
  properties: [nsource = ncommon1, nsink = ncommon2]
  class: [acyclic, bipartite, no_loop]
