format: 1
purpose: >-
  Whether `x` is less than `y` at the first position where they differ; `tie` if none does.
arguments:
  x: array[int] of var int
  y: array[int] of var int
  tie: bool
let: {n: if length(x) <= length(y) then length(x) else length(y) endif}
determine:
  tail:
    doc: The answer for the last k positions alone.
    for: k in 1..n
    within: bool
    value: >-
      if k = 1 then if tie then x[n] <= y[n] else x[n] < y[n] endif
      else x[n + 1 - k] <= y[n + 1 - k] /\ (x[n + 1 - k] < y[n + 1 - k] \/ tail[k - 1]) endif
value: if n = 0 then tie else tail[n] endif
