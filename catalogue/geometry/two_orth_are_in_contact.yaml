format: 1
purpose: >-
  Two boxes touch along a face. In one dimension, one of them ends where the other starts, and in
  all other dimensions they overlap.
origin: Roach (1984).
categories: ['Auto(0,6)', QLogic]
arguments:
  ori1: {type: 'array[int] of var int', doc: the origin of the first box in each dimension}
  siz1: {type: 'array[int] of var int', doc: the size of the first box in each dimension}
  ori2: {type: 'array[int] of var int', doc: the origin of the second box in each dimension}
  siz2: {type: 'array[int] of var int', doc: the size of the second box in each dimension}
let: {dims: length(ori1)}
requires:
  - dims > 0
  - length(siz1) = dims
  - length(ori2) = dims
  - length(siz2) = dims
restrictions: forall(k in 1..dims)(siz1[k] > 0 /\ siz2[k] > 0)
formulations:
  automaton:
    category: Auto(0,6)
    doc: Reads the dimensions, and accepts when the boxes abut in one and overlap in the rest.
    automaton:
      over: k in 1..dims
      letters:
        overlap: ori1[k] < ori2[k] + siz2[k] /\ ori2[k] < ori1[k] + siz1[k]
        abut: ori1[k] = ori2[k] + siz2[k] \/ ori2[k] = ori1[k] + siz1[k]
      states:
        open: {overlap: open, abut: touching}
        touching: {overlap: touching}
      accept: touching
  gaps:
    category: QLogic
    doc: There is a gap in no dimension, and the boxes abut in exactly one.
    default: true
    test: >-
      forall(k in 1..dims)(ori1[k] <= ori2[k] + siz2[k] /\ ori2[k] <= ori1[k] + siz1[k])
      /\ sum(k in 1..dims)(ori1[k] >= ori2[k] + siz2[k] \/ ori2[k] >= ori1[k] + siz1[k]) = 1
size: O(n)
examples:
  holds: '[0, 0], [2, 3], [2, 1], [2, 4]'
  fails: '[0, 0], [2, 2], [2, 2], [1, 1]'
all_solutions:
  instance: '[0..3, 0..3], [1, 1], [1, 1], [2, 1]'
  solutions:
    - '[0, 1], [1, 1], [1, 1], [2, 1]'
    - '[1, 0], [1, 1], [1, 1], [2, 1]'
    - '[1, 2], [1, 1], [1, 1], [2, 1]'
    - '[2, 0], [1, 1], [1, 1], [2, 1]'
    - '[2, 2], [1, 1], [1, 1], [2, 1]'
    - '[3, 1], [1, 1], [1, 1], [2, 1]'
usually_fixed: [siz1, siz2]
typical: dims > 1
symmetries:
  - swap: [ori1, ori2, siz1, siz2]
  - translate: [ori1, ori2]
  - permute: [ori1, siz1, ori2, siz2]
usage: Floor plans, where two rooms must share a wall.
phrases:
  - two rectangles are adjacent
  - rooms share a wall
  - boxes touch
keywords: [logic, geometrical constraint, touch, contact, non-overlapping, orthotope,
  Berge-acyclic constraint network, automaton, automaton without counters,
  reified automaton constraint, arc-consistency]
see_also: {two_orth_do_not_overlap: implies}
graph_model:
  - inputs: ['ori1, siz1', 'ori2, siz2']
    generator: PRODUCT(=)
    arc: ori1[i] + siz1[i] > ori2[j] /\ ori2[j] + siz2[j] > ori1[i]
    properties: narc = dims - 1
  - inputs: ['ori1, siz1', 'ori2, siz2']
    generator: PRODUCT(=)
    arc: max(ori1[i], ori2[j]) <= min(ori1[i] + siz1[i], ori2[j] + siz2[j])
    properties: narc = dims
