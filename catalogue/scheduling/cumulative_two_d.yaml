format: 1
purpose: >-
  Rectangle `i` starts at `start1[i]` and `start2[i]`, measures `size1[i]` by `size2[i]`, and has
  the height `height[i]`. At no point of the plane do the heights of the rectangles that cover it
  add up to more than `limit`.
origin: 'A relative of `cumulative` and `diffn`, from the catalogue.'
categories: [Logic]
arguments:
  start1: {type: 'array[int] of var int', doc: where each rectangle starts in the first dimension,
    optional: true}
  size1: {type: 'array[int] of var int', doc: the size of each rectangle in the first dimension,
    optional: true, absent: 0}
  start2: {type: 'array[int] of var int', doc: where each rectangle starts in the second dimension,
    optional: true}
  size2: {type: 'array[int] of var int', doc: the size of each rectangle in the second dimension,
    optional: true, absent: 0}
  height: {type: 'array[int] of var int', doc: the height of each rectangle,
    optional: true, absent: 0}
  limit: {type: int, doc: the greatest total height, variable: true}
let: {n: length(start1)}
requires: [length(size1) = n, length(start2) = n, length(size2) = n, length(height) = n]
restrictions: forall(i in 1..n)(size1[i] >= 0 /\ size2[i] >= 0 /\ height[i] >= 0)
formulations:
  corners:
    category: Logic
    doc: >-
      The total is greatest at a point where one rectangle starts in the first dimension and one
      starts in the second, so only those points are checked.
    determine:
      covers1:
        doc: Whether rectangle k covers the start of rectangle i in the first dimension.
        for: i, k in 1..n
        value: start1[k] <= start1[i] /\ start1[i] < start1[k] + size1[k]
      covers2:
        doc: The same in the second dimension.
        for: j, k in 1..n
        value: start2[k] <= start2[j] /\ start2[j] < start2[k] + size2[k]
    test: >-
      limit >= 0 /\ forall(i, j in 1..n)(sum(k in 1..n)(height[k] * (covers1[i, k] /\ covers2[j,
      k])) <= limit)
size: O(n^3)
reach: 100000000
examples:
  holds: '[0, 1, 3], [3, 3, 2], [0, 1, 0], [2, 2, 3], [2, 1, 2], 3'
  fails: '[0, 1], [3, 1], [1, 0], [1, 3], [2, 2], 3'
all_solutions:
  instance: '[0..2, 0], [1, 2], [0..2, 1], [1..2, 1], [2, 2], 3'
  solutions:
    - '[0, 0], [1, 2], [0, 1], [1, 1], [2, 2], 3'
    - '[0, 0], [1, 2], [2, 1], [1, 1], [2, 2], 3'
    - '[0, 0], [1, 2], [2, 1], [2, 1], [2, 2], 3'
    - '[1, 0], [1, 2], [0, 1], [1, 1], [2, 2], 3'
    - '[1, 0], [1, 2], [2, 1], [1, 1], [2, 2], 3'
    - '[1, 0], [1, 2], [2, 1], [2, 1], [2, 2], 3'
    - '[2, 0], [1, 2], [0, 1], [1, 1], [2, 2], 3'
    - '[2, 0], [1, 2], [0, 1], [2, 1], [2, 2], 3'
    - '[2, 0], [1, 2], [1, 1], [1, 1], [2, 2], 3'
    - '[2, 0], [1, 2], [1, 1], [2, 1], [2, 2], 3'
    - '[2, 0], [1, 2], [2, 1], [1, 1], [2, 2], 3'
    - '[2, 0], [1, 2], [2, 1], [2, 1], [2, 2], 3'
usually_fixed: [size1, size2, height]
typical: [n > 1, sum(height) > limit]
symmetries:
  - permute: [start1, size1, start2, size2, height]
  - swap: [start1, start2, size1, size2]
  - translate: start1
  - translate: start2
  - decrease: [size1, size2, height]
  - increase: limit
properties: [{contractible: [start1, size1, start2, size2, height]}]
usage: A necessary condition for packing boxes in three dimensions, seen from above.
notes: >-
  A rectangle covers the points from its start to its start plus its size less one, so one of zero
  size covers nothing.
phrases:
  - rectangles may overlap up to a depth
  - stack height over a floor area
keywords: [predefined constraint, geometrical constraint, derived collection, quadtree,
  compulsory part]
see_also: {bin_packing: specialisation, cumulative: specialisation, diffn: related}
