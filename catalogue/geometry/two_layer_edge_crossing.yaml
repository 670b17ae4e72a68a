format: 1
purpose: >-
  Vertices lie on two parallel lines, at the distinct positions `pos1` on one and `pos2` on the
  other. Edge `e` joins `vertex1[e]` of the first line to `vertex2[e]` of the second, and exactly
  `ncross` pairs of edges cross.
origin: Harary and Schwenk (1972).
categories: [PFD]
arguments:
  ncross: {type: var int, doc: the number of pairs that cross}
  pos1: {type: 'array[int] of var int', doc: the position of each vertex of the first layer}
  pos2: {type: 'array[int] of var int', doc: the position of each vertex of the second layer}
  vertex1:
    type: 'array[int] of int'
    doc: the end of each edge in the first layer
    position_in: pos1
  vertex2:
    type: 'array[int] of int'
    doc: the end of each edge in the second layer
    position_in: pos2
let: {m: length(vertex1)}
requires:
  - length(vertex2) = m
  - forall(v in vertex1)(v in 1..length(pos1))
  - forall(v in vertex2)(v in 1..length(pos2))
restrictions: [ncross >= 0, gc_alldifferent(pos1), gc_alldifferent(pos2)]
function: ncross
formulations:
  pairs:
    category: PFD
    doc: >-
      Two edges with no common vertex cross when their ends are in opposite orders on the two
      layers.
    test: >-
      ncross = sum(e, f in 1..m where e < f /\ vertex1[e] != vertex1[f] /\ vertex2[e] != vertex2[f])(
        pos1[vertex1[e]] < pos1[vertex1[f]] xor pos2[vertex2[e]] < pos2[vertex2[f]])
size: O(n^2)
examples:
  holds: '2, [1, 2, 3], [2, 1], [1, 2, 3, 3], [1, 2, 1, 2]'
  fails: '0, [1, 2], [2, 1], [1, 2], [1, 2]'
all_solutions:
  instance: '0..1, [1..3, 1..3], [1..2, 1..2], [1, 2, 2], [1, 1, 2]'
  solutions:
    - '0, [1, 2], [1, 2], [1, 2, 2], [1, 1, 2]'
    - '0, [1, 3], [1, 2], [1, 2, 2], [1, 1, 2]'
    - '0, [2, 1], [2, 1], [1, 2, 2], [1, 1, 2]'
    - '0, [2, 3], [1, 2], [1, 2, 2], [1, 1, 2]'
    - '0, [3, 1], [2, 1], [1, 2, 2], [1, 1, 2]'
    - '0, [3, 2], [2, 1], [1, 2, 2], [1, 1, 2]'
    - '1, [1, 2], [2, 1], [1, 2, 2], [1, 1, 2]'
    - '1, [1, 3], [2, 1], [1, 2, 2], [1, 1, 2]'
    - '1, [2, 1], [1, 2], [1, 2, 2], [1, 1, 2]'
    - '1, [2, 3], [2, 1], [1, 2, 2], [1, 1, 2]'
    - '1, [3, 1], [1, 2], [1, 2, 2], [1, 1, 2]'
    - '1, [3, 2], [1, 2], [1, 2, 2], [1, 1, 2]'
typical: [length(pos1) > 1, length(pos2) > 1, m >= length(pos1), m >= length(pos2)]
symmetries:
  - swap: [pos1, pos2, vertex1, vertex2]
  - permute: [vertex1, vertex2]
  - translate: pos1
  - translate: pos2
properties: [{determined: ncross}]
usage: Ordering the layers in a drawing of a hierarchy so that few edges cross.
phrases:
  - crossing minimisation in a layered graph drawing
  - bipartite layout
keywords: [geometrical constraint, line segments intersection, derived collection,
  functional dependency, pure functional dependency, obscure]
see_also: {crossing: related, graph_crossing: related}
graph_model:
  determine:
    end1: '[pos1[v] | v in vertex1]'
    end2: '[pos2[v] | v in vertex2]'
  inputs: end1, end2
  generator: CLIQUE(<)
  arc: (end1[i] < end1[j] /\ end2[i] > end2[j]) \/ (end1[i] > end1[j] /\ end2[i] < end2[j])
  properties: narc = ncross
