format: 1
purpose: How much more often the commonest of the `names` occurs than the rarest, found by sorting.
arguments:
  names: array[int] of var int
let: {n: length(names)}
determine:
  s: sort(names)
  run:
    doc: How many names up to this one are the same.
    for: i in 1..n
    within: 1..i
    value: if i = 1 then 1 elseif s[i] = s[i - 1] then run[i - 1] + 1 else 1 endif
value: >-
  if n = 0 then 0
  else max(run) - min([run[n]] ++ [if s[i] = s[i + 1] then n else run[i] endif | i in 1..n - 1]) endif
