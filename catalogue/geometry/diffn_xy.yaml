format: 1
purpose: >-
  Rectangle `i` has its corner at `x[i]`, `y[i]` and measures `dx[i]` by `dy[i]`. Of every two, one
  lies wholly to the left of the other or below it, even if it has no area.
origin: MiniZinc's `diffn`. The catalogue's constraint of that name takes two matrices.
categories: [Logic]
arguments:
  x: {type: 'array[int] of var int', doc: the left side of each rectangle,
    optional: true, absent: 'ub(x) + i * max(ub(dx), 0)'}
  y: {type: 'array[int] of var int', doc: the bottom of each rectangle, optional: true}
  dx: {type: 'array[int] of var int', doc: the width of each rectangle, optional: true, absent: 0}
  dy: {type: 'array[int] of var int', doc: the height of each rectangle, optional: true, absent: 0}
let: {n: length(x)}
requires: length(y) = n /\ length(dx) = n /\ length(dy) = n
restrictions: forall(i in 1..n)(dx[i] >= 0 /\ dy[i] >= 0)
root:
  post: std_diffn(x, y, dx, dy)
  when: n > 1 /\ width(x ++ y) + ub(dx ++ dy) < 100000
formulations:
  pairs:
    category: Logic
    doc: Of every two rectangles, one ends before the other starts along some axis.
    test: >-
      forall(i, j in 1..n where i < j)(
        x[i] + dx[i] <= x[j] \/ x[j] + dx[j] <= x[i] \/ y[i] + dy[i] <= y[j] \/ y[j] + dy[j] <= y[i])
size: O(n^2)
examples:
  holds: '[1, 4, 2], [1, 1, 3], [3, 2, 2], [2, 4, 1]'
  fails: ['[1, 2], [1, 2], [2, 2], [2, 2]', '[1, 2], [1, 2], [2, 0], [2, 1]']
all_solutions:
  instance: '[1..2, 1..3], [1, 1..2], [2, 1], [1, 2]'
  solutions:
    - '[1, 1], [1, 2], [2, 1], [1, 2]'
    - '[1, 2], [1, 2], [2, 1], [1, 2]'
    - '[1, 3], [1, 1], [2, 1], [1, 2]'
    - '[1, 3], [1, 2], [2, 1], [1, 2]'
    - '[2, 1], [1, 1], [2, 1], [1, 2]'
    - '[2, 1], [1, 2], [2, 1], [1, 2]'
    - '[2, 2], [1, 2], [2, 1], [1, 2]'
    - '[2, 3], [1, 2], [2, 1], [1, 2]'
usually_fixed: [dx, dy]
typical: [n > 1, min(dx) > 0, min(dy) > 0]
symmetries: [{permute: [x, y, dx, dy]}, {swap: [x, y, dx, dy]}, {translate: x}, {translate: y}]
properties: [{contractible: [x, y, dx, dy]}]
usage: Cutting pieces from a sheet, or giving ships a stretch of quay for a stretch of time.
phrases:
  - rectangles do not overlap, by x, y, width and height
  - square packing
  - place tiles in the plane
  - berth allocation
known_as: {CP-SAT: AddNoOverlap2D}
keywords: [geometrical constraint, non-overlapping, disjunction, decomposition]
notes: >-
  A negative size makes the call false. With the standard global, that depends on the solver.
see_also: {diffn_xy_nonstrict: implies, diffn: related, strict_disjunctive: specialisation}
