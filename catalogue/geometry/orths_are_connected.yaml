format: 1
purpose: >-
  The boxes form one connected group, where two boxes are linked if they touch along a face. Box `i`
  starts at `ori[i, k]` and extends for `siz[i, k]` in each dimension `k`.
origin: N. Beldiceanu.
categories: [GenPat]
arguments:
  ori: {type: 'array[int,int] of var int', doc: 'the origin of each box, one row a box'}
  siz: {type: 'array[int,int] of var int', doc: 'the size of each box, one row a box'}
let: {n: rows(ori), dims: columns(ori)}
requires:
  - rows(siz) = n
  - n = 0 \/ (columns(siz) = dims /\ dims > 0)
restrictions: forall(i in 1..n, k in 1..dims)(siz[i, k] > 0)
formulations:
  components:
    category: GenPat
    doc: Determines which boxes are in contact, and counts the components of that graph.
    default: true
    when: n <= 20
    determine:
      contact:
        for: i, j in 1..n
        value: >-
          if i < j then gc_two_orth_are_in_contact(row(ori, i), row(siz, i), row(ori, j), row(siz, j))
          else false endif
    test: component_count(contact) = 1
  distances:
    category: GenPat
    doc: Determines how many contacts lead from the first box to each other.
    default: true
    determine:
      later: '[i + 1..n | i in 1..n]'
      contact: >-
        [gc_two_orth_are_in_contact(row(ori, i), row(siz, i), row(ori, j), row(siz, j))
        | i in 1..n, j in later[i]]
      distance: >-
        shortest_walks(
          arc_tails(later) ++ arc_heads(later), arc_heads(later) ++ arc_tails(later),
          contact ++ contact, [i = 1 | i in 1..n])
    test: n > 0 /\ forall(i in 1..n)(distance[i] < n)
size: O(n^2)
examples:
  holds: '[[0, 0], [2, 1], [3, 3]], [[2, 2], [2, 2], [3, 1]]'
  fails: '[[0, 0], [2, 2]], [[2, 2], [1, 1]]'
all_solutions:
  instance: '[[0, 0], [1..3, 0..2], [3, 0]], [[2, 2], [1, 1], [1, 2]]'
  solutions:
    - '[[0, 0], [2, 0], [3, 0]], [[2, 2], [1, 1], [1, 2]]'
    - '[[0, 0], [2, 1], [3, 0]], [[2, 2], [1, 1], [1, 2]]'
usually_fixed: [siz]
typical: [n > 1, dims > 1]
symmetries: [{permute: [ori, siz]}, {permute_columns: [ori, siz]}, {translate: ori}]
usage: Floor plans in which every room can be reached from every other.
notes: >-
  Boxes may overlap, but that does not link them. With no box there is no group, and the constraint
  is false.
picture: rectangles
phrases:
  - rectangles touch to form one piece
  - adjoining rooms
keywords: [geometrical constraint, touch, contact, non-overlapping, orthotope]
see_also: {diffn: implies, two_orth_are_in_contact: related}
graph_model:
  inputs: ori, siz
  generator: CLIQUE
  arc: i = j \/ gc_two_orth_are_in_contact(row(ori, i), row(siz, i), row(ori, j), row(siz, j))
  properties: ncc = 1
  class: symmetric
  note: The loops keep a single box, which the published model loses.
