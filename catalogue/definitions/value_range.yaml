format: 1
purpose: How many integers lie from the least value of `x` to the greatest; 0 if `x` is empty.
arguments:
  x: array[int] of var int
value: if length(x) = 0 then 0 else max(x) - min(x) + 1 endif
