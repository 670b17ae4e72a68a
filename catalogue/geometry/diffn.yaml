format: 1
purpose: >-
  No two boxes overlap. Box `i` starts at `ori[i, k]` and extends for `siz[i, k]` in each dimension
  `k`.
origin: Beldiceanu and Contejean (1994).
synonyms: [disjoint, disjoint1, disjoint2, diff2]
categories: [Logic]
also_takes: diffn_xy
arguments:
  ori: {type: 'array[int,int] of var int', doc: 'the origin of each box, one row a box'}
  siz: {type: 'array[int,int] of var int', doc: 'the size of each box, one row a box'}
let: {n: rows(ori), dims: columns(ori)}
requires: [rows(siz) = n, 'n = 0 \/ (columns(siz) = dims /\ dims > 0)']
restrictions: forall(i in 1..n, k in 1..dims)(siz[i, k] >= 0)
root:
  post: std_diffn(column(ori, 1), column(ori, 2), column(siz, 1), column(siz, 2))
  when: n > 1 /\ dims = 2 /\ lb(siz) > 0 /\ width(ori) + ub(siz) < 100000
formulations:
  pairs:
    category: Logic
    doc: >-
      For every two boxes, there is a dimension in which one is empty or ends before the other
      starts.
    test: >-
      forall(i, j in 1..n where i < j)(exists(k in 1..dims)(
        siz[i, k] <= 0 \/ siz[j, k] <= 0
        \/ ori[i, k] + siz[i, k] <= ori[j, k] \/ ori[j, k] + siz[j, k] <= ori[i, k]))
size: O(n^2)
examples:
  holds: '[[0, 0], [3, 0], [1, 2]], [[3, 2], [2, 4], [2, 1]]'
  fails: '[[0, 0], [1, 1]], [[2, 2], [2, 2]]'
all_solutions:
  instance: '[[0..1, 0..1], [0..1, 1]], [[1, 2], [2, 1]]'
  solutions:
    - '[[0, 0], [1, 1]], [[1, 2], [2, 1]]'
    - '[[0, 1], [1, 1]], [[1, 2], [2, 1]]'
usually_fixed: [siz]
typical: [n > 1, dims > 1]
symmetries:
  - permute: [ori, siz]
  - permute_columns: [ori, siz]
  - translate: ori
  - decrease: siz
properties: [{contractible: [ori, siz]}]
usage: Packing rectangles or boxes, and scheduling where one dimension is time.
notes: A box of zero size in some dimension occupies nothing.
picture: rectangles
phrases:
  - no overlap of rectangles or boxes
  - 2D or 3D packing
  - rectangle packing, strip packing
  - container or pallet loading
  - floor plan layout
  - cutting stock from a sheet
  - place objects without collision
  - rectangles must not intersect
  - cut pieces from a plate
  - arrange furniture, rooms or components in an area
  - tasks on the same machine do not overlap, with the machine a variable
known_as: {XCSP3: noOverlap, CP-SAT: AddNoOverlap2D}
keywords: [core, decomposition, geometrical constraint, timetabling constraint, orthotope, polygon,
  non-overlapping, disjunction, assignment dimension, assignment to the same set of values,
  assigning and scheduling tasks that run in parallel, relaxation, relaxation dimension,
  business rules, Klee measure problem, sweep, floor planning problem, squared squares,
  packing almost squares, Partridge, pentomino, sequence dependent set-up, Shikaku,
  smallest square for packing consecutive dominoes,
  smallest square for packing rectangles with distinct sizes, smallest rectangle area,
  Conway packing problem, strip packing, two-dimensional orthogonal packing, pallet loading,
  quadtree, compulsory part, constructive disjunction, sequencing with release times and deadlines,
  multi-site employee scheduling with calendar constraints,
  'scheduling with machine choice, calendars and preemption',
  heuristics for two-dimensional rectangle placement problems, SAT]
see_also: {orths_are_connected: implied by, cumulative: implies, all_min_dist: specialisation,
  alldifferent: specialisation, cumulatives: specialisation, disjunctive: specialisation,
  k_alldifferent: specialisation, lex_alldifferent: specialisation}
graph_model:
  inputs: ori, siz
  generator: CLIQUE(!=)
  arc: >-
    exists(k in 1..dims)(
    siz[i, k] = 0 \/ siz[j, k] = 0 \/ ori[i, k] + siz[i, k] <= ori[j, k]
    \/ ori[j, k] + siz[j, k] <= ori[i, k])
  properties: narc = n * (n - 1)
