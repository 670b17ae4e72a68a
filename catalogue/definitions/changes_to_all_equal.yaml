format: 1
purpose: How many variables of `x` must change for all to be equal, that is, all but those that take the most frequent value.
arguments:
  x: array[int] of var int
let: {n: length(x)}
value: >-
  if n = 0 then 0
  elseif width(x) <= 4 * n then n - max(t in dom(x))(sum(i in 1..n)(x[i] = t))
  else n - 1 - max(i in 1..n)(sum(j in i + 1..n)(x[j] = x[i])) endif
