format: 1
purpose: Whether every run of true `flags` has a length from `low` to `high`, which is not negative. It grows with both.
arguments:
  flags: array[int] of var bool
  low: int
  high: int
let: {n: length(flags)}
value: >-
  forall(i in 1..n, j in i + 1..min(i + low - 1, n + 1))(
  not flags[i] \/ exists(k in {i - 1, j} where k in 1..n)(flags[k]))
  /\ forall(i in 1..n - high)(exists(j in i..i + high)(not flags[j]))
