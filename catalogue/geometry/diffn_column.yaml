format: 1
purpose: >-
  No two boxes overlap, and any two whose extents overlap in the dimension `dim` have the same
  origin and size there. Box `i` starts at `ori[i, k]` and extends for `siz[i, k]` in each dimension
  `k`.
origin: The catalogue.
categories: [Logic]
arguments:
  ori: {type: 'array[int,int] of var int', doc: 'the origin of each box, one row a box'}
  siz: {type: 'array[int,int] of var int', doc: 'the size of each box, one row a box'}
  dim: {type: int, doc: the dimension that is compared, position_in: ori, axis: 2}
let: {n: rows(ori), dims: columns(ori)}
requires:
  - rows(siz) = n
  - n = 0 \/ (columns(siz) = dims /\ dims > 0)
  - n = 0 \/ dim <= dims
  - dim >= 1
restrictions: ['forall(i in 1..n, k in 1..dims)(siz[i, k] >= 0)', 'gc_diffn(ori, siz)']
formulations:
  pairs:
    category: Logic
    doc: Compares the extents of every two boxes in that dimension.
    test: >-
      forall(i, j in 1..n where i < j)(
        gc_two_orth_column([ori[i, dim]], [siz[i, dim]], [ori[j, dim]], [siz[j, dim]], 1))
size: O(n^2)
examples:
  holds: '[[0, 0], [0, 2], [2, 1]], [[2, 2], [2, 1], [3, 2]], 1'
  fails: '[[0, 0], [0, 2]], [[2, 2], [1, 1]], 1'
all_solutions:
  instance: '[[0..2, 0..1], [0, 1]], [[1..2, 1], [2, 1]], 1'
  solutions:
    - '[[0, 0], [0, 1]], [[2, 1], [2, 1]], 1'
    - '[[2, 0], [0, 1]], [[1, 1], [2, 1]], 1'
    - '[[2, 0], [0, 1]], [[2, 1], [2, 1]], 1'
    - '[[2, 1], [0, 1]], [[1, 1], [2, 1]], 1'
    - '[[2, 1], [0, 1]], [[2, 1], [2, 1]], 1'
usually_fixed: [siz]
typical: [n > 1, dims > 1, min(siz) > 0]
symmetries: [{permute: [ori, siz]}, {translate: ori}]
properties: [{contractible: [ori, siz]}]
usage: Cutting a sheet into strips first, and each strip into pieces of its full width.
notes: >-
  As in the catalogue, not overlapping is a restriction, so the strict form demands it even of the
  negation.
picture: rectangles
phrases:
  - boxes stacked in aligned columns
  - guillotine cuts
keywords: [decomposition, geometrical constraint, positioning constraint, orthotope,
  guillotine cut]
see_also: {diffn_include: implies, diffn: related, two_orth_column: related}
graph_model:
  inputs: ori, siz
  generator: CLIQUE(<)
  arc: gc_two_orth_column(row(ori, i), row(siz, i), row(ori, j), row(siz, j), dim)
  properties: narc = n * (n - 1) div 2
