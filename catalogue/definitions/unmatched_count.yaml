format: 1
purpose: How many items of `y` are left over when as many as possible are paired with equal items of `x`.
arguments:
  x: array[int] of var int
  y: array[int] of var int
let: {m: length(y)}
value: >-
  if width(y) <= 4 * m
  then sum(t in dom(y))(max(0, sum(v in y)(v = t) - sum(u in x)(u = t)))
  else sum(j in 1..m)(sum(u in x)(u = y[j]) <= sum(k in 1..j - 1)(y[k] = y[j])) endif
