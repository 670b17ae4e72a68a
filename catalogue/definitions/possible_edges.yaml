format: 1
purpose: For each node, the later nodes that its set of neighbours may hold.
arguments:
  succ: array[int] of var set of int
let: {n: length(succ)}
value: '[{j | j in ub(succ[i]) where j in i + 1..n} | i in 1..n]'
