format: 1
purpose: Whether two half-open intervals, each given by its origin and size, have a point in common.
arguments:
  ori1: var int
  siz1: var int
  ori2: var int
  siz2: var int
value: siz1 > 0 /\ siz2 > 0 /\ ori1 < ori2 + siz2 /\ ori2 < ori1 + siz1
