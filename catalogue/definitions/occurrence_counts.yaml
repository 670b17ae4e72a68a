format: 1
purpose: How often each value of `x` occurs. The list may repeat a count, and may hold zeros.
arguments:
  x: array[int] of var int
let: {n: length(x)}
determine:
  narrow: width(x) <= 2 * n
  values: '[t | t in if narrow then dom(x) else {} endif]'
  counts: {for: k in 1..length(values), within: 0..n, value: 'sum(i in 1..n)(x[i] = values[k])'}
  total:
    doc: Its range tells the solver that the counts add up to n.
    within: n..n
    value: if narrow then sum(counts) else n endif
value: >-
  if narrow then counts ++ [total - n]
  else [1 + sum(j in 1..n where j != i)(x[min(i, j)] = x[max(i, j)]) | i in 1..n] endif
