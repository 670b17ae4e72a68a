format: 1
purpose: The least value of `x` above `bound`, or the greatest value of `x` if none lies above.
arguments:
  bound: var int
  x: array[int] of var int
determine:
  top: if length(x) = 0 then 0 else max(x) endif
value: min([top] ++ [if item > bound then item else top endif | item in x])
