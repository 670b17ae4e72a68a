format: 1
purpose: The items of `x` after the values `v` are written in turn at the positions `p`.
arguments:
  x: array[int] of var int
  p: array[int] of var int
  v: array[int] of var int
let: {n: length(x), m: length(p)}
determine:
  last:
    doc: The last write to position k, or 0.
    for: k in 1..n
    value: max([0] ++ [j * (p[j] = k) | j in 1..m])
value: '[([x[k]] ++ v)[clamp(last[k] + 1)] | k in 1..n]'
