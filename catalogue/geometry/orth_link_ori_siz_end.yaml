format: 1
purpose: >-
  In each dimension `k`, a box that starts at `ori[k]` and has the size `siz[k]` ends at `end[k]`.
origin: The catalogue.
categories: [PFD]
arguments:
  ori: {type: 'array[int] of var int', doc: the origin in each dimension}
  siz: {type: 'array[int] of var int', doc: the size in each dimension}
  end: {type: 'array[int] of var int', doc: the end in each dimension}
let: {dims: length(ori)}
requires: [dims > 0, length(siz) = dims, length(end) = dims]
restrictions: forall(k in 1..dims)(siz[k] >= 0 /\ ori[k] <= end[k])
formulations:
  sums:
    category: PFD
    doc: Each end is the origin plus the size.
    test: forall(k in 1..dims)(end[k] = ori[k] + siz[k])
size: O(n)
examples:
  holds: '[1, 4], [3, 2], [4, 6]'
  fails: '[1, 4], [3, 2], [4, 5]'
all_solutions:
  instance: '[0..2, 1], [1..2, 1..2], [2..3, 3]'
  solutions:
    - '[0, 1], [2, 2], [2, 3]'
    - '[1, 1], [1, 2], [2, 3]'
    - '[1, 1], [2, 2], [3, 3]'
    - '[2, 1], [1, 2], [3, 3]'
typical: [dims > 1, min(siz) > 0]
symmetries:
  - permute: [ori, siz, end]
  - translate: [ori, end]
  - translate: [siz, end]
properties:
  - determined: ori
  - determined: siz
  - determined: end
  - contractible: [ori, siz, end]
usage: Getting the far corner of a box, for rules that speak of where it ends.
phrases:
  - start plus size equals end
  - link the corners of a box
keywords: [decomposition, orthotope, functional dependency, pure functional dependency]
see_also: {diffn: related}
graph_model:
  inputs: ori, siz, end
  generator: SELF
  arc: ori[i] + siz[i] = end[i]
  properties: narc = dims
