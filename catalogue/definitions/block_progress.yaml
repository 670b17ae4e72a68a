format: 1
purpose: For each item of the sorted array `s`, how many items up to and including it belong to its block of consecutive values.
arguments:
  s: array[int] of var int
let: {n: length(s)}
determine:
  so_far:
    for: i in 1..n
    within: 1..i
    value: if i = 1 then 1 elseif s[i] <= s[i - 1] + 1 then so_far[i - 1] + 1 else 1 endif
value: so_far
