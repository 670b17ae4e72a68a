format: 1
purpose: The position of each item of `x` after sorting, with equal items in their first order.
arguments:
  x: array[int] of var int
let: {n: length(x)}
value: '[1 + sum(j in 1..i - 1)(x[j] <= x[i]) + sum(j in i + 1..n)(not (x[i] <= x[j])) | i in 1..n]'
