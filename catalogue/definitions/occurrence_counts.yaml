format: 1
purpose: How often each value of `x` occurs. The list may repeat a count, and may hold zeros.
arguments:
  x: array[int] of var int
let: {n: length(x)}
value: >-
  if width(x) <= 2 * n then [sum(i in 1..n)(x[i] = t) | t in dom(x)]
  else [1 + sum(j in 1..n where j != i)(x[min(i, j)] = x[max(i, j)]) | i in 1..n] endif
