format: 1
purpose: The number of distinct values among the items of `x` that are `chosen`.
arguments:
  x: array[int] of var int
  chosen: array[int] of var bool
let: {n: length(x)}
value: >-
  if width(x) <= n then sum(t in dom(x))(exists(i in 1..n)(chosen[i] /\ x[i] = t))
  else sum(i in 1..n)(chosen[i] /\ forall(j in 1..i - 1)(not chosen[j] \/ x[j] != x[i])) endif
