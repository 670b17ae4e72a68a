format: 1
purpose: The number of runs of equal rows in `x`.
arguments:
  x: array[int,int] of var int
let: {n: rows(x), m: columns(x)}
value: min(1, n) + sum(i in 1..n - 1)(exists(p in 1..m)(x[i, p] != x[i + 1, p]))
