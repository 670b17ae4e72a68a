format: 1
purpose: >-
  Every object can be seen from one of the `viewpoints`, both when it appears and when it leaves.
  Some of its boxes have that side among their `faces`, and no object that was there before it came,
  or stays after it leaves, stands in front of those boxes, in line with them in the dimensions
  `dims`. Object `i` consists of the boxes whose `box_shape` is `shape[i]`, each of size `box_size`
  and placed at `box_offset` from the origin in row `i` of `x`.
origin: 'A relative of `diffn`, from the catalogue.'
categories: [QLogic]
arguments:
  dims:
    type: set of int
    doc: 'the dimensions that count, numbered from 0 whatever the index sets'
  viewpoints:
    type: set of int
    doc: 'the sides to look from; 2 * d is the low side of dimension d, and 2 * d + 1 the high'
  shape: {type: 'array[int] of var int', doc: 'the shape of each object, a number from 1'}
  x: {type: 'array[int,int] of var int', doc: 'the origin of each object, one row an object'}
  start: {type: 'array[int] of var int', doc: when each object appears}
  duration: {type: 'array[int] of var int', doc: how long each object stays}
  box_shape: {type: 'array[int] of int', doc: the shape that each box is part of}
  box_offset:
    type: 'array[int,int] of int'
    doc: 'where each box starts, relative to the origin, one row a box'
  box_size: {type: 'array[int,int] of int', doc: 'the size of each box, one row a box'}
  faces:
    type: 'array[int] of set of int'
    doc: 'the sides of each box that can be seen, numbered like the viewpoints'
let:
  n: length(shape)
  m: length(box_shape)
  k: columns(box_size)
  axes: '{d + 1 | d in dims}'
requires:
  - rows(x) = n
  - length(start) = n
  - length(duration) = n
  - rows(box_offset) = m
  - rows(box_size) = m
  - length(faces) = m
  - m > 0
  - k > 0
  - columns(box_offset) = k
  - n = 0 \/ columns(x) = k
  - dims subset 0..k - 1
  - card(viewpoints) > 0 /\ viewpoints subset 0..2 * k - 1
  - forall(sides in faces)(card(sides) > 0 /\ sides subset 0..2 * k - 1)
  - forall(p in 1..m)(box_shape[p] in 1..m)
  - forall(p in 1..m, d in 1..k)(box_size[p, d] > 0)
  - >-
    forall(p, q in 1..m where p < q /\ box_shape[p] = box_shape[q])(exists(d in 1..k)(
      box_offset[p, d] + box_size[p, d] <= box_offset[q, d]
      \/ box_offset[q, d] + box_size[q, d] <= box_offset[p, d]))
restrictions: ['forall(i in 1..n)(shape[i] in 1..m)', 'forall(i in 1..n)(duration[i] >= 0)']
formulations:
  boxes:
    category: QLogic
    doc: >-
      For each object there is a viewpoint to which it shows a face, and from which no obstacle
      hides such a face.
    determine:
      parts:
        doc: The boxes that object i may have.
        for: i in 1..n
        value: '{p | p in 1..m where box_shape[p] in dom(shape[i])}'
      has: {for: 'i in 1..n, p in 1..m', value: 'shape[i] = box_shape[p]'}
      obstacle:
        doc: Whether j is present with i, and comes earlier or leaves later.
        for: i, j in 1..n
        value: >-
          if i = j then false
          else extents_overlap(start[i], duration[i], start[j], duration[j])
            /\ (start[j] < start[i] \/ start[i] + duration[i] < start[j] + duration[j]) endif
    test: >-
      forall(i in 1..n)(exists(v in viewpoints, c in {v div 2 + 1})(
        exists(p in parts[i] where v in faces[p])(has[i, p])
        /\ forall(j in 1..n where j != i, p in parts[i] where v in faces[p], q in parts[j])(
          obstacle[i, j] /\ has[i, p] /\ has[j, q]
          -> if v mod 2 = 0 then x[i, c] + box_offset[p, c] < x[j, c] + box_offset[q, c] + box_size[q, c]
            else x[j, c] + box_offset[q, c] < x[i, c] + box_offset[p, c] + box_size[p, c] endif
          \/ exists(d in axes diff {c})(
            x[i, d] + box_offset[p, d] + box_size[p, d] <= x[j, d] + box_offset[q, d]
            \/ x[j, d] + box_offset[q, d] + box_size[q, d] <= x[i, d] + box_offset[p, d]))))
size: O(n^4)
examples:
  holds: '{0, 1}, {1}, [1, 2], [[0, 0], [2, 0]], [0, 2], [8, 3], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1, 3}]'
  fails: '{0, 1}, {1}, [1, 2], [[0, 0], [2, 0]], [2, 0], [3, 8], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1, 3}]'
all_solutions:
  instance: '{0, 1}, {1}, [1, 2], [[0, 0], [2, 0..1]], [1, 0..2], [2, 1..2], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1}]'
  solutions:
    - '{0, 1}, {1}, [1, 2], [[0, 0], [2, 0]], [1, 0], [2, 1], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1}]'
    - '{0, 1}, {1}, [1, 2], [[0, 0], [2, 0]], [1, 1], [2, 1], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1}]'
    - '{0, 1}, {1}, [1, 2], [[0, 0], [2, 0]], [1, 1], [2, 2], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1}]'
    - '{0, 1}, {1}, [1, 2], [[0, 0], [2, 0]], [1, 2], [2, 1], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1}]'
    - '{0, 1}, {1}, [1, 2], [[0, 0], [2, 1]], [1, 0], [2, 1], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1}]'
    - '{0, 1}, {1}, [1, 2], [[0, 0], [2, 1]], [1, 0], [2, 2], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1}]'
    - '{0, 1}, {1}, [1, 2], [[0, 0], [2, 1]], [1, 1], [2, 1], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1}]'
    - '{0, 1}, {1}, [1, 2], [[0, 0], [2, 1]], [1, 1], [2, 2], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1}]'
    - '{0, 1}, {1}, [1, 2], [[0, 0], [2, 1]], [1, 2], [2, 1], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1}]'
    - '{0, 1}, {1}, [1, 2], [[0, 0], [2, 1]], [1, 2], [2, 2], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]], [{1}, {1}]'
typical: n > 1
symmetries:
  - permute: [shape, x, start, duration]
  - translate: start
  - permute: [box_shape, box_offset, box_size, faces]
  - translate: x
properties: [{contractible: [shape, x, start, duration]}]
usage: Loading a lorry so that each item can be put in and taken out without moving another.
notes: >-
  This follows the five definitions on the catalogue's page, by which an object that comes no
  earlier and leaves no later than another never hides it. A shape number that no box has gives an
  empty object.
phrases:
  - nothing blocks the view or access
  - unloading order, last in first out
  - line of sight
keywords: [decomposition, predefined constraint, geometrical constraint, sweep]
see_also: {diffn: related, geost: related, geost_time: related, non_overlap_sboxes: related}
