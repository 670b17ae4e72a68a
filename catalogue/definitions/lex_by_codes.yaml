format: 1
purpose: >-
  Whether `x` is less than `y` when both are read as numbers; `tie` if they are equal. Vectors whose
  numbers would be large, or whose lengths differ, are compared by suffixes.
arguments:
  x: array[int] of var int
  y: array[int] of var int
  tie: bool
let: {n: if length(x) <= length(y) then length(x) else length(y) endif}
determine:
  low: lb(x ++ y)
  base: ub(x ++ y) - low + 1
  small: if length(x) = length(y) /\ n <= 9 /\ base <= 100 then pow(base, n) <= 10000 else false endif
value: >-
  if small then vector_code(x, low, base) < vector_code(y, low, base) + tie
  else lex_precedes(x, y, tie) endif
