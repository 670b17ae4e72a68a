format: 1
purpose: The number of distinct values in `x`.
arguments:
  x: array[int] of var int
let: {n: length(x)}
value: >-
  if width(x) <= 4 * n then sum(t in dom(x))(exists(i in 1..n)(x[i] = t))
  else sum(i in 1..n)(forall(j in 1..i - 1)(x[j] != x[i])) endif
