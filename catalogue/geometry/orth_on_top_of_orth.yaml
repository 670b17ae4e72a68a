format: 1
purpose: >-
  The first box rests on the second. It starts where the second ends in the dimension
  `vertical_dim`, and overhangs it in no other dimension.
origin: The catalogue.
categories: [QLogic]
arguments:
  ori1: {type: 'array[int] of var int', doc: the origin of the first box in each dimension}
  siz1: {type: 'array[int] of var int', doc: the size of the first box in each dimension}
  ori2: {type: 'array[int] of var int', doc: the origin of the second box in each dimension}
  siz2: {type: 'array[int] of var int', doc: the size of the second box in each dimension}
  vertical_dim: {type: int, doc: the vertical dimension, position_in: ori1}
let: {dims: length(ori1)}
requires:
  - dims > 0
  - length(siz1) = dims
  - length(ori2) = dims
  - length(siz2) = dims
  - vertical_dim in 1..dims
restrictions: forall(k in 1..dims)(siz1[k] >= 0 /\ siz2[k] >= 0)
formulations:
  sides:
    category: QLogic
    doc: The boxes abut vertically, and in every other dimension the first lies within the second.
    test: >-
      ori1[vertical_dim] = ori2[vertical_dim] + siz2[vertical_dim]
      /\ forall(k in 1..dims where k != vertical_dim)(
        ori2[k] <= ori1[k] /\ ori1[k] + siz1[k] <= ori2[k] + siz2[k])
size: O(n)
examples:
  holds: '[2, 3], [2, 1], [1, 1], [4, 2], 2'
  fails: '[4, 3], [2, 1], [1, 1], [4, 2], 2'
all_solutions:
  instance: '[0..3, 2..3], [1..2, 1], [1, 1], [3, 2], 2'
  solutions:
    - '[1, 3], [1, 1], [1, 1], [3, 2], 2'
    - '[1, 3], [2, 1], [1, 1], [3, 2], 2'
    - '[2, 3], [1, 1], [1, 1], [3, 2], 2'
    - '[2, 3], [2, 1], [1, 1], [3, 2], 2'
    - '[3, 3], [1, 1], [1, 1], [3, 2], 2'
usually_fixed: [siz1, siz2]
typical: [dims > 1, min(siz1 ++ siz2) > 0]
symmetries: [{translate: [ori1, ori2]}]
usage: Stacking crates.
phrases:
  - one box is stacked on another
  - supported with no overhang
keywords: [logic, geometrical constraint, non-overlapping, orthotope]
see_also: {place_in_pyramid: related, orth_on_the_ground: related}
graph_model:
  - inputs: ['ori1, siz1', 'ori2, siz2']
    generator: PRODUCT(=)
    arc: i != vertical_dim /\ ori2[j] <= ori1[i] /\ ori1[i] + siz1[i] <= ori2[j] + siz2[j]
    properties: narc = dims - 1
  - inputs: ['ori1, siz1', 'ori2, siz2']
    generator: PRODUCT(=)
    arc: i = vertical_dim /\ ori1[i] = ori2[j] + siz2[j]
    properties: narc = 1
