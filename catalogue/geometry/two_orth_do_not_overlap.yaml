format: 1
purpose: >-
  Two boxes do not overlap. In some dimension, one of them has size 0 or ends by the time the other
  starts.
origin: The catalogue.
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
restrictions: forall(k in 1..dims)(siz1[k] >= 0 /\ siz2[k] >= 0)
formulations:
  automaton:
    category: Auto(0,6)
    doc: Reads the dimensions until one separates the boxes.
    automaton:
      over: k in 1..dims
      letters:
        overlap: >-
          siz1[k] > 0 /\ siz2[k] > 0 /\ ori1[k] < ori2[k] + siz2[k] /\ ori2[k] < ori1[k] + siz1[k]
        apart: otherwise
      states:
        searching: {overlap: searching, apart: separated}
        separated: {any: separated}
      accept: separated
  sides:
    category: QLogic
    doc: Some dimension separates the boxes.
    default: true
    test: >-
      exists(k in 1..dims)(
        siz1[k] <= 0 \/ siz2[k] <= 0
        \/ ori1[k] + siz1[k] <= ori2[k] \/ ori2[k] + siz2[k] <= ori1[k])
size: O(n)
examples:
  holds: '[0, 0], [3, 2], [1, 2], [3, 1]'
  fails: '[0, 0], [3, 2], [2, 1], [3, 1]'
all_solutions:
  instance: '[0..3, 0..2], [2, 1], [1, 1], [2, 2]'
  solutions:
    - '[0, 0], [2, 1], [1, 1], [2, 2]'
    - '[1, 0], [2, 1], [1, 1], [2, 2]'
    - '[2, 0], [2, 1], [1, 1], [2, 2]'
    - '[3, 0], [2, 1], [1, 1], [2, 2]'
    - '[3, 1], [2, 1], [1, 1], [2, 2]'
    - '[3, 2], [2, 1], [1, 1], [2, 2]'
usually_fixed: [siz1, siz2]
typical: dims > 1
symmetries:
  - swap: [ori1, ori2, siz1, siz2]
  - translate: [ori1, ori2]
  - permute: [ori1, siz1, ori2, siz2]
  - decrease: [siz1, siz2]
usage: Keeping just one pair of boxes apart, where others may share their space.
notes: A box of zero size in some dimension occupies nothing.
phrases:
  - a pair of rectangles do not intersect
  - one box left of, right of, above or below another
keywords: [logic, geometrical constraint, non-overlapping, orthotope,
  Berge-acyclic constraint network, automaton, automaton without counters,
  reified automaton constraint, arc-consistency, constructive disjunction, bipartite, no loop]
see_also: {two_orth_are_in_contact: implied by}
graph_model:
  inputs: ['ori1, siz1', 'ori2, siz2']
  generator: SYMMETRIC_PRODUCT(=)
  arc: ori1[i] + siz1[i] <= ori2[j] \/ siz1[i] = 0
  back: ori2[j] + siz2[j] <= ori1[i] \/ siz2[j] = 0
  properties: narc >= 1
  class: bipartite
