format: 1
purpose: Group `k` of `x`, which holds groups of the given `sizes` one after another.
arguments:
  x: array[int] of var int
  sizes: array[int] of int
  k: int
let: {before: 'sum(j in 1..k - 1)(sizes[j])'}
value: '[x[before + i] | i in 1..sizes[k]]'
