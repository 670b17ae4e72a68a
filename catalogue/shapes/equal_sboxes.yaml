format: 1
purpose: >-
  All objects coincide in the dimensions `dims`. Every box of one has the same place and size as
  some box of each other. Object `i` consists of the boxes whose `box_shape` is `shape[i]`, each of
  size `box_size` and placed at `box_offset` from the origin in row `i` of `x`.
origin: 'Randell, Cui and Cohn (1992).'
synonyms: [equal]
categories: [QLogic]
arguments:
  dims:
    type: set of int
    doc: 'the dimensions that count, numbered from 0 whatever the index sets'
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
  axes: '{d + 1 | d in dims}'
requires:
  - rows(x) = n
  - rows(box_offset) = m
  - rows(box_size) = m
  - m > 0
  - k > 0
  - columns(box_offset) = k
  - n = 0 \/ columns(x) = k
  - dims subset 0..k - 1
  - forall(p in 1..m)(box_shape[p] in 1..m)
  - forall(p in 1..m, d in 1..k)(box_size[p, d] > 0)
  - >-
    forall(p, q in 1..m where p < q /\ box_shape[p] = box_shape[q])(exists(d in 1..k)(
      box_offset[p, d] + box_size[p, d] <= box_offset[q, d]
      \/ box_offset[q, d] + box_size[q, d] <= box_offset[p, d]))
restrictions: forall(i in 1..n)(shape[i] in 1..m)
formulations:
  boxes:
    category: QLogic
    doc: Every box of an object coincides with some box of each other object.
    determine:
      parts:
        doc: The boxes that object i may have.
        for: i in 1..n
        value: '{p | p in 1..m where box_shape[p] in dom(shape[i])}'
      has: {for: 'i in 1..n, p in 1..m', value: 'shape[i] = box_shape[p]'}
    test: >-
      forall(i, j in 1..n where i != j)(
        forall(p in parts[i])(has[i, p] -> exists(q in parts[j])(has[j, q] /\ forall(d in axes)(
          box_size[p, d] = box_size[q, d]
          /\ x[i, d] + box_offset[p, d] = x[j, d] + box_offset[q, d]))))
    measures: true
size: O(n^4)
examples:
  holds: '{0, 1}, [1, 2], [[3, 2], [2, 2]], [1, 2], [[0, 0], [1, 0]], [[2, 3], [2, 3]]'
  fails: '{0, 1}, [1, 2], [[0, 0], [0, 0]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
all_solutions:
  instance: '{0, 1}, [1..2, 1..2], [[0..1, 0], [0..1, 0..1]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
  solutions:
    - '{0, 1}, [1, 1], [[0, 0], [0, 0]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
    - '{0, 1}, [1, 1], [[1, 0], [1, 0]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
    - '{0, 1}, [2, 2], [[0, 0], [0, 0]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
    - '{0, 1}, [2, 2], [[1, 0], [1, 0]], [1, 2], [[0, 0], [0, 0]], [[2, 1], [1, 1]]'
typical: n > 1
symmetries:
  - permute: [shape, x]
  - permute: [box_shape, box_offset, box_size]
  - translate: x
  - {permute_columns: [x, box_offset, box_size], when: card(dims) = k}
properties: [{contractible: [shape, x]}]
usage: Giving rooms on different floors the same footprint, by leaving the height out of `dims`.
notes: >-
  Objects are compared box by box, so one region that is cut into boxes in two ways gives unequal
  objects. A shape number that no box has gives an empty object.
phrases:
  - shapes coincide
  - objects in the same place
keywords: [logic, geometrical constraint, rcc8, obscure]
see_also: {contains_sboxes: related, coveredby_sboxes: related, covers_sboxes: related,
  disjoint_sboxes: related, inside_sboxes: related, meet_sboxes: related,
  non_overlap_sboxes: related, overlap_sboxes: related}
