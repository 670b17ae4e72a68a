format: 1
purpose: Whether the cells, at coordinates `x` and `y` in 0..n - 1, lie on distinct squares in one piece, with exactly these neighbours.
arguments:
  right: array[int] of var int
  left: array[int] of var int
  up: array[int] of var int
  down: array[int] of var int
  x: array[int] of var int
  y: array[int] of var int
let: {n: length(right)}
determine:
  square:
    doc: >-
      One number for both coordinates. To compare them apart takes disjunctions, and a solver that
      half-reifies those meets each solution exponentially often.
    for: i in 1..n
    value: (n + 1) * x[i] + y[i]
  arc: {for: 'i, j in 1..n', value: 'right[i] = j \/ up[i] = j'}
value: >-
  forall(i, j in 1..n)(
    (right[i] = j <-> left[j] = i) /\ (right[i] = j <-> square[j] = square[i] + n + 1)
    /\ (up[i] = j <-> down[j] = i) /\ (up[i] = j <-> square[j] = square[i] + 1))
  /\ forall(i, j in 1..n where i < j)(square[i] != square[j])
  /\ component_count(arc) = 1
