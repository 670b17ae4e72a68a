format: 1
purpose: >-
  If two boxes overlap in the dimension `dim`, they have the same origin and the same size in that
  dimension.
origin: The catalogue.
categories: [QLogic]
arguments:
  ori1: {type: 'array[int] of var int', doc: the origin of the first box in each dimension}
  siz1: {type: 'array[int] of var int', doc: the size of the first box in each dimension}
  ori2: {type: 'array[int] of var int', doc: the origin of the second box in each dimension}
  siz2: {type: 'array[int] of var int', doc: the size of the second box in each dimension}
  dim: {type: int, doc: the dimension that is compared, position_in: ori1}
let: {dims: length(ori1)}
requires:
  - dims > 0
  - length(siz1) = dims
  - length(ori2) = dims
  - length(siz2) = dims
  - dim in 1..dims
restrictions: forall(k in 1..dims)(siz1[k] >= 0 /\ siz2[k] >= 0)
formulations:
  extents:
    category: QLogic
    doc: Extents that overlap are equal.
    test: >-
      extents_overlap(ori1[dim], siz1[dim], ori2[dim], siz2[dim])
      -> ori1[dim] = ori2[dim] /\ siz1[dim] = siz2[dim]
size: O(n)
examples:
  holds: '[1, 0], [3, 2], [1, 4], [3, 1], 1'
  fails: '[1, 0], [3, 2], [2, 4], [2, 1], 1'
all_solutions:
  instance: '[0..3, 0], [1..2, 1], [1, 2], [2, 1], 1'
  solutions:
    - '[0, 0], [1, 1], [1, 2], [2, 1], 1'
    - '[1, 0], [2, 1], [1, 2], [2, 1], 1'
    - '[3, 0], [1, 1], [1, 2], [2, 1], 1'
    - '[3, 0], [2, 1], [1, 2], [2, 1], 1'
usually_fixed: [siz1, siz2]
typical: dims > 1
symmetries:
  - swap: [ori1, ori2, siz1, siz2]
  - translate: [ori1, ori2]
usage: Lining up two pieces on a sheet, so that one straight cut runs along both.
notes: A box of size 0 in the dimension `dim` overlaps nothing there.
phrases:
  - two boxes are aligned or apart
keywords: [logic, geometrical constraint, positioning constraint, orthotope, guillotine cut]
see_also: {two_orth_include: implies, diffn: related}
graph_model:
  determine:
    shared:
      for: k in 1..dims
      value: min(ori1[k] + siz1[k], ori2[k] + siz2[k]) - max(ori1[k], ori2[k])
  inputs: ['ori1, siz1', 'ori2, siz2']
  generator: PRODUCT(=)
  arc: i = dim /\ shared[i] > 0 -> shared[i] = siz1[i] /\ shared[i] = siz2[j]
  properties: narc = dims
  note: The published model asks for one arc, although the arc of every other dimension stays too.
