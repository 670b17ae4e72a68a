format: 1
purpose: >-
  Segment `i` runs from (`ox[i]`, `oy[i]`) to (`ex[i]`, `ey[i]`). Exactly `ncross` pairs of segments
  have a point in common.
origin: 'Cormen, Leiserson and Rivest (1990).'
categories: [PFD]
arguments:
  ncross: {type: var int, doc: the number of pairs that meet}
  ox: {type: 'array[int] of var int', doc: 'the first coordinate of each segment''s origin'}
  oy: {type: 'array[int] of var int', doc: 'the second coordinate of each segment''s origin'}
  ex: {type: 'array[int] of var int', doc: 'the first coordinate of each segment''s end'}
  ey: {type: 'array[int] of var int', doc: 'the second coordinate of each segment''s end'}
let: {n: length(ox)}
requires: [length(oy) = n, length(ex) = n, length(ey) = n]
restrictions: ncross in 0..n * (n - 1) div 2
function: ncross
formulations:
  pairs:
    category: PFD
    doc: >-
      Two segments meet when their bounding boxes do, and neither lies wholly to one side of the
      other's line.
    determine:
      origin_side:
        for: i, j in 1..n
        value: if i = j then 0 else signed_area(ox[i], oy[i], ex[i], ey[i], ox[j], oy[j]) endif
      end_side:
        for: i, j in 1..n
        value: if i = j then 0 else signed_area(ox[i], oy[i], ex[i], ey[i], ex[j], ey[j]) endif
      reaches:
        doc: Whether segment j reaches the line of i, and starts on neither axis after i ends.
        for: i, j in 1..n
        value: >-
          (origin_side[i, j] <= 0 \/ end_side[i, j] <= 0)
          /\ (origin_side[i, j] >= 0 \/ end_side[i, j] >= 0)
          /\ min(ox[j], ex[j]) <= max(ox[i], ex[i]) /\ min(oy[j], ey[j]) <= max(oy[i], ey[i])
    test: ncross = sum(i, j in 1..n where i < j)(reaches[i, j] /\ reaches[j, i])
size: O(n^2)
reach: 1000
examples:
  holds: '2, [0, 0, 4], [0, 3, 4], [4, 3, 6], [4, 0, 1]'
  fails: '1, [0, 2], [0, 0], [1, 3], [0, 0]'
all_solutions:
  instance: '1, [0, 1..3], [0, 1..3], [2, 3], [2, 1..3]'
  solutions:
    - '1, [0, 1], [0, 1], [2, 3], [2, 1]'
    - '1, [0, 1], [0, 1], [2, 3], [2, 2]'
    - '1, [0, 1], [0, 1], [2, 3], [2, 3]'
    - '1, [0, 1], [0, 2], [2, 3], [2, 1]'
    - '1, [0, 1], [0, 2], [2, 3], [2, 2]'
    - '1, [0, 1], [0, 3], [2, 3], [2, 1]'
    - '1, [0, 2], [0, 2], [2, 3], [2, 1]'
    - '1, [0, 2], [0, 2], [2, 3], [2, 2]'
    - '1, [0, 2], [0, 2], [2, 3], [2, 3]'
typical: n > 1
symmetries:
  - permute: [ox, oy, ex, ey]
  - swap: [ox, oy, ex, ey]
  - swap: [ox, ex, oy, ey]
  - translate: [ox, ex]
  - translate: [oy, ey]
properties: [{determined: ncross}]
usage: Drawing a graph or laying out wires with few crossings.
notes: >-
  Segments that only touch, or that overlap along a line, count once. The catalogue's bound on
  `ncross` has lost its brackets, and is read as the number of pairs.
phrases:
  - count the intersections of line segments
  - lines do not cross
keywords: [geometrical constraint, line segments intersection, acyclic, no loop,
  functional dependency, pure functional dependency]
see_also: {graph_crossing: related, two_layer_edge_crossing: related}
graph_model:
  determine:
    meets_line:
      for: a, b in 1..n
      value: >-
        signed_area(ox[a], oy[a], ex[a], ey[a], ox[b], oy[b])
        * signed_area(ox[a], oy[a], ex[a], ey[a], ex[b], ey[b]) <= 0
  inputs: ox, oy, ex, ey
  generator: CLIQUE(<)
  arc: >-
    meets_line[i, j] /\ meets_line[j, i] /\ min(ox[i], ex[i]) <= max(ox[j], ex[j])
    /\ min(ox[j], ex[j]) <= max(ox[i], ex[i]) /\ min(oy[i], ey[i]) <= max(oy[j], ey[j])
    /\ min(oy[j], ey[j]) <= max(oy[i], ey[i])
  properties: narc = ncross
  class: [acyclic, no_loop]
  note: >-
    The published arc constraint misjudges some pairs. Here each segment meets the other's line, and
    their bounding boxes meet.
