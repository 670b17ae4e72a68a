format: 1
purpose: The number of distinct rows of `x`, found by counting those that repeat no earlier row.
arguments:
  x: array[int,int] of var int
let: {n: rows(x), m: columns(x)}
value: sum(i in 1..n)(forall(j in 1..i - 1)(exists(p in 1..m)(x[j, p] != x[i, p])))
