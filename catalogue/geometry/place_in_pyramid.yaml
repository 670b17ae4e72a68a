format: 1
purpose: >-
  No two boxes overlap, and each stands on the ground, at 1 in the dimension `vertical_dim`, or
  rests on another box without overhanging it. Box `i` starts at `ori[i, k]` and extends for `siz[i,
  k]` in each dimension `k`.
origin: N. Beldiceanu.
categories: [QLogic]
arguments:
  ori: {type: 'array[int,int] of var int', doc: 'the origin of each box, one row a box'}
  siz: {type: 'array[int,int] of var int', doc: 'the size of each box, one row a box'}
  vertical_dim: {type: int, doc: the vertical dimension, position_in: ori, axis: 2}
let: {n: rows(ori), dims: columns(ori)}
requires:
  - rows(siz) = n
  - n = 0 \/ (columns(siz) = dims /\ dims > 0)
  - n = 0 \/ vertical_dim <= dims
  - vertical_dim >= 1
restrictions: ['forall(i in 1..n, k in 1..dims)(siz[i, k] >= 0)', 'gc_diffn(ori, siz)']
formulations:
  supports:
    category: QLogic
    doc: Every box is on the ground or on top of some other box.
    test: >-
      forall(i in 1..n)(ori[i, vertical_dim] = 1 \/ exists(j in 1..n where j != i)(
        gc_orth_on_top_of_orth(row(ori, i), row(siz, i), row(ori, j), row(siz, j), vertical_dim)))
size: O(n^2)
examples:
  holds: '[[0, 1], [0, 3], [2, 3], [2, 4]], [[5, 2], [2, 2], [3, 1], [1, 1]], 2'
  fails: '[[0, 1], [1, 2]], [[2, 1], [2, 1]], 2'
all_solutions:
  instance: '[[0, 1], [0..3, 1..3]], [[3, 1], [2, 1]], 2'
  solutions:
    - '[[0, 1], [0, 2]], [[3, 1], [2, 1]], 2'
    - '[[0, 1], [1, 2]], [[3, 1], [2, 1]], 2'
    - '[[0, 1], [3, 1]], [[3, 1], [2, 1]], 2'
usually_fixed: [siz]
typical: [n > 1, dims > 1, min(siz) > 0]
symmetries: [{permute: [ori, siz]}]
usage: Loading pallets so that every crate is fully supported.
notes: >-
  The vertical dimension must exist, which the catalogue leaves implicit. A box of zero size needs a
  support too, and can be one.
picture: rectangles
phrases:
  - stable stacking of boxes
  - gravity and support in pallet loading
keywords: [logic, geometrical constraint, non-overlapping, orthotope]
see_also: {orth_on_the_ground: related, orth_on_top_of_orth: related}
graph_model:
  inputs: ['ori, siz', 'ori, siz']
  generator: PRODUCT
  arc: >-
    if i = j then gc_orth_on_the_ground(row(ori, i), row(siz, i), vertical_dim) else
    gc_orth_on_top_of_orth(row(ori, i), row(siz, i), row(ori, j), row(siz, j), vertical_dim) endif
  properties: nsource = n
  note: >-
    The published model counts arcs, but a box of size zero can have several supports. This one
    counts the boxes that have some.
