format: 1
purpose: For each node, how many other nodes have it as their successor.
arguments:
  succ: array[int] of var int
let: {n: length(succ)}
value: '[sum(j in 1..n where j != i)(succ[j] = i) | i in 1..n]'
