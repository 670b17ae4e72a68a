format: 1
purpose: >-
  How many tasks of height 0 to append to a standard `cumulative`: none, or one. The Gecode inside
  MiniZinc can miss the second lowest task, and then lets no tasks overlap. It does not miss it if
  a task fits beside a later one that is no higher.
arguments:
  lowest: array[int] of int
  highest: array[int] of int
  limit: int
let: {n: length(lowest)}
value: >-
  if exists(i in 2..n)(highest[i] <= lowest[i - 1] /\ highest[i] + highest[i - 1] <= limit)
  then 0 else 1 endif
