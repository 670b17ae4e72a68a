format: 1
purpose: The vector `x`, less `low` in each place, read as a number in `base`. Every item must be such a digit.
arguments:
  x: array[int] of var int
  low: int
  base: int
let: {n: length(x)}
determine:
  code:
    within: 0..pow(base, n) - 1
    value: sum(i in 1..n)(pow(base, n - i) * (x[i] - low))
value: code
