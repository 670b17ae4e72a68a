format: 1
purpose: >-
  No two objects overlap. They may touch. Object `i` consists of the boxes whose `box_shape` is
  `shape[i]`, each of size `box_size` and placed at `box_offset` from the origin in row `i` of `x`.
origin: 'A relative of `diffn`, from the catalogue.'
categories: [QLogic]
arguments:
  shape: {type: 'array[int] of var int', doc: 'the shape of each object, a number from 1'}
  x: {type: 'array[int,int] of var int', doc: 'the origin of each object, one row an object'}
  box_shape: {type: 'array[int] of int', doc: the shape that each box is part of}
  box_offset:
    type: 'array[int,int] of int'
    doc: 'where each box starts, relative to the origin, one row a box'
  box_size: {type: 'array[int,int] of int', doc: 'the size of each box, one row a box'}
let:
  n: length(shape)
  m: length(box_shape)
  k: columns(box_size)
requires:
  - rows(x) = n
  - rows(box_offset) = m
  - rows(box_size) = m
  - m > 0
  - k > 0
  - columns(box_offset) = k
  - n = 0 \/ columns(x) = k
  - forall(p in 1..m)(box_shape[p] in 1..m)
  - forall(p in 1..m, d in 1..k)(box_size[p, d] > 0)
  - >-
    forall(p, q in 1..m where p < q /\ box_shape[p] = box_shape[q])(exists(d in 1..k)(
      box_offset[p, d] + box_size[p, d] <= box_offset[q, d]
      \/ box_offset[q, d] + box_size[q, d] <= box_offset[p, d]))
restrictions: forall(i in 1..n)(shape[i] in 1..m)
root:
  determine:
    boxes: {for: s in 1..max(box_shape), value: '{p | p in 1..m where box_shape[p] = s}'}
  post: std_geost(k, box_size, box_offset, boxes, x, shape)
  when: >-
    n > 1 /\ lb(shape) >= 1 /\ ub(shape) <= max(box_shape)
    /\ forall(s in 1..max(box_shape))(exists(p in 1..m)(box_shape[p] = s))
formulations:
  boxes:
    category: QLogic
    doc: Some dimension separates any two boxes of different objects.
    determine:
      parts:
        doc: The boxes that object i may have.
        for: i in 1..n
        value: '{p | p in 1..m where box_shape[p] in dom(shape[i])}'
      has: {for: 'i in 1..n, p in 1..m', value: 'shape[i] = box_shape[p]'}
    test: >-
      forall(i, j in 1..n where i < j)(
        forall(p in parts[i], q in parts[j])(has[i, p] /\ has[j, q] -> exists(d in 1..k)(
          x[i, d] + box_offset[p, d] + box_size[p, d] <= x[j, d] + box_offset[q, d]
          \/ x[j, d] + box_offset[q, d] + box_size[q, d] <= x[i, d] + box_offset[p, d])))
    measures: true
size: O(n^4)
examples:
  holds: '[1, 2, 2], [[0, 0], [1, 1], [3, 0]], [1, 1, 2], [[0, 0], [0, 1], [0, 0]], [[3, 1], [1, 2], [2, 2]]'
  fails: '[1, 2], [[0, 0], [0, 1]], [1, 1, 2], [[0, 0], [0, 1], [0, 0]], [[3, 1], [1, 2], [2, 2]]'
all_solutions:
  instance: '[1..2, 2], [[0, 0], [0..2, 0..1]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
  solutions:
    - '[1, 2], [[0, 0], [0, 1]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
    - '[1, 2], [[0, 0], [1, 1]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
    - '[1, 2], [[0, 0], [2, 0]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
    - '[1, 2], [[0, 0], [2, 1]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
    - '[2, 2], [[0, 0], [0, 1]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
    - '[2, 2], [[0, 0], [1, 0]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
    - '[2, 2], [[0, 0], [1, 1]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
    - '[2, 2], [[0, 0], [2, 0]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
    - '[2, 2], [[0, 0], [2, 1]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
typical: n > 1
symmetries:
  - permute: [shape, x]
  - decrease: box_size
  - permute: [box_shape, box_offset, box_size]
  - translate: x
  - permute_columns: [x, box_offset, box_size]
properties: [{contractible: [shape, x]}]
usage: Packing pieces that are not boxes, or that may be turned, with a shape for each orientation.
notes: A shape number that no box has gives an empty object.
phrases:
  - pack irregular shapes
  - packing with rotation or several orientations
  - L-shaped pieces, tetris or pentomino tiling
  - polymorphic objects do not overlap
keywords: [logic, decomposition, geometrical constraint, timetabling constraint,
  multi-site employee scheduling with calendar constraints,
  'scheduling with machine choice, calendars and preemption', predefined constraint,
  non-overlapping, disjunction, assignment dimension,
  assigning and scheduling tasks that run in parallel, assignment to the same set of values,
  relaxation, relaxation dimension, business rules, sweep, symmetry, squared squares,
  packing almost squares, Partridge, pentomino, Shikaku,
  smallest square for packing consecutive dominoes,
  smallest square for packing rectangles with distinct sizes, smallest rectangle area,
  Conway packing problem, floor planning problem, strip packing,
  two-dimensional orthogonal packing, pallet loading,
  heuristics for two-dimensional rectangle placement problems]
see_also: {geost_time: generalisation, k_alldifferent: specialisation,
  lex_alldifferent: specialisation, calendar: related, diffn: related, lex_chain_less: related,
  lex_chain_lesseq: related, non_overlap_sboxes: related}
