format: 1
purpose: >-
  Tree `i` stands at (`x[i]`, `y[i]`), and exactly `nrow` sets of three trees lie on a straight
  line.
origin: Jackson (2018).
categories: [PFD]
arguments:
  nrow: {type: var int, doc: the number of triples in line}
  x: {type: 'array[int] of var int', doc: the first coordinate of each tree}
  y: {type: 'array[int] of var int', doc: the second coordinate of each tree}
let: {n: length(x)}
requires: length(y) = n
restrictions: [nrow >= 0, 'forall(i in 1..n)(x[i] >= 0 /\ y[i] >= 0)']
function: nrow
formulations:
  triples:
    category: PFD
    doc: Counts the triangles that have no area.
    test: >-
      nrow = sum(i in 1..n, j in i + 1..n, k in j + 1..n)(
        signed_area(x[i], y[i], x[j], y[j], x[k], y[k]) = 0)
size: O(n^3)
reach: 1000
examples:
  holds: '2, [0, 1, 2, 0, 2], [0, 1, 2, 2, 0]'
  fails: '1, [0, 1, 2], [0, 1, 3]'
all_solutions:
  instance: '1, [0, 1, 2, 0..2], [0, 1, 0, 1..2]'
  solutions:
    - '1, [0, 1, 2, 0], [0, 1, 0, 2]'
    - '1, [0, 1, 2, 2], [0, 1, 0, 2]'
typical: [nrow > 0, n > 3]
symmetries: [{permute: [x, y]}, {swap: [x, y]}, {translate: x}, {translate: y}]
properties: [{determined: nrow}]
usage: Tree-planting puzzles and, with `nrow` = 0, placing points with no three in line.
notes: >-
  Every triple counts, as in the catalogue's graph model, so four trees in line make four rows. Two
  trees at one place are in line with any third.
phrases:
  - three points on a line
  - collinear points
  - no three in line
  - tree planting puzzle
keywords: [geometrical constraint, alignment, hypergraph, functional dependency,
  pure functional dependency]
see_also: {crossing: related}
graph_model:
  inputs: x, y
  generator: CLIQUE(<)
  arc: i + 1 < j
  weight: sum(k in i + 1..j - 1)(signed_area(x[i], y[i], x[k], y[k], x[j], y[j]) = 0)
  properties: sum_weight_arc = nrow
  note: >-
    The published model has arcs with three ends. Here an arc joins the first and the last of three
    trees, and its weight counts the choices for the other.
