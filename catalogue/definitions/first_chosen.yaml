format: 1
purpose: The position of the first true item of `chosen`, or one past the end if there is none.
arguments:
  chosen: array[int] of var bool
let: {n: length(chosen)}
value: min([n + 1] ++ [if chosen[i] then i else n + 1 endif | i in 1..n])
