format: 1
purpose: >-
  A box stands on the ground, which means that its origin `ori` is 1 in the dimension
  `vertical_dim`.
origin: The catalogue.
categories: [Logic]
arguments:
  ori: {type: 'array[int] of var int', doc: the origin in each dimension}
  siz: {type: 'array[int] of var int', doc: the size in each dimension}
  vertical_dim: {type: int, doc: the vertical dimension, position_in: ori}
let: {dims: length(ori)}
requires: [dims > 0, length(siz) = dims, vertical_dim in 1..dims]
restrictions: forall(k in 1..dims)(siz[k] >= 0)
formulations:
  origin:
    category: Logic
    doc: Compares one coordinate with the level of the ground.
    test: ori[vertical_dim] = 1
size: O(n)
examples:
  holds: '[4, 1], [2, 3], 2'
  fails: '[1, 4], [2, 3], 2'
all_solutions:
  instance: '[1..2, 0..2], [2, 1..2], 2'
  solutions:
    - '[1, 1], [2, 1], 2'
    - '[1, 1], [2, 2], 2'
    - '[2, 1], [2, 1], 2'
    - '[2, 1], [2, 2], 2'
typical: [dims > 1, min(siz) > 0]
symmetries: [{increase: siz}]
usage: Keeping a heavy crate on the floor of a container.
phrases:
  - box rests on the floor
keywords: [geometrical constraint, orthotope]
see_also: {orth_on_top_of_orth: related}
graph_model:
  inputs: ori, siz
  generator: SELF
  arc: i = vertical_dim /\ ori[i] = 1
  properties: narc = 1
