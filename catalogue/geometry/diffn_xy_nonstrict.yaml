format: 1
purpose: >-
  Rectangle `i` has its corner at `x[i]`, `y[i]` and measures `dx[i]` by `dy[i]`. No two overlap, and
  one with no area may lie anywhere.
origin: MiniZinc's `diffn_nonstrict`; the catalogue's `diffn` in two dimensions.
synonyms: [diffn_nonstrict]
categories: [Logic]
also_as: diffn_nonstrict
arguments:
  x: {type: 'array[int] of var int', doc: the left side of each rectangle, optional: true}
  y: {type: 'array[int] of var int', doc: the bottom of each rectangle, optional: true}
  dx: {type: 'array[int] of var int', doc: the width of each rectangle, optional: true, absent: 0}
  dy: {type: 'array[int] of var int', doc: the height of each rectangle, optional: true, absent: 0}
let: {n: length(x)}
requires: length(y) = n /\ length(dx) = n /\ length(dy) = n
restrictions: forall(i in 1..n)(dx[i] >= 0 /\ dy[i] >= 0)
root:
  post: if lb(dx ++ dy) > 0 then gc_diffn_xy(x, y, dx, dy) else std_diffn_nonstrict(x, y, dx, dy) endif
  when: n > 1 /\ width(x ++ y) + ub(dx ++ dy) < 100000
formulations:
  pairs:
    category: Logic
    doc: Of every two rectangles, one has no area or ends before the other starts along some axis.
    test: >-
      forall(i, j in 1..n where i < j)(
        dx[i] = 0 \/ dx[j] = 0 \/ dy[i] = 0 \/ dy[j] = 0
        \/ x[i] + dx[i] <= x[j] \/ x[j] + dx[j] <= x[i]
        \/ y[i] + dy[i] <= y[j] \/ y[j] + dy[j] <= y[i])
size: O(n^2)
examples:
  holds: ['[1, 4, 2], [1, 1, 3], [3, 2, 2], [2, 4, 1]', '[1, 2], [1, 2], [2, 0], [2, 1]']
  fails: '[1, 2], [1, 2], [2, 2], [2, 2]'
all_solutions:
  instance: '[1, 1..3], [1, 1..2], [2, 0..1], [2, 2]'
  solutions:
    - '[1, 1], [1, 1], [2, 0], [2, 2]'
    - '[1, 1], [1, 2], [2, 0], [2, 2]'
    - '[1, 2], [1, 1], [2, 0], [2, 2]'
    - '[1, 2], [1, 2], [2, 0], [2, 2]'
    - '[1, 3], [1, 1], [2, 0], [2, 2]'
    - '[1, 3], [1, 1], [2, 1], [2, 2]'
    - '[1, 3], [1, 2], [2, 0], [2, 2]'
    - '[1, 3], [1, 2], [2, 1], [2, 2]'
usually_fixed: [dx, dy]
typical: [n > 1, min(dx) > 0, min(dy) > 0]
symmetries: [{permute: [x, y, dx, dy]}, {swap: [x, y, dx, dy]}, {translate: x}, {translate: y}]
properties: [{contractible: [x, y, dx, dy]}]
usage: Packing where a piece that is left out is given a width of 0.
phrases:
  - rectangles do not overlap, and empty ones are ignored
  - optional rectangles of size zero
keywords: [geometrical constraint, non-overlapping, disjunction, decomposition]
see_also: {diffn_xy: implied by, diffn: generalisation, disjunctive: specialisation}
