format: 1
purpose: Row k holds the node that lies 2^(k - 1) steps after each node along `succ`. The last row jumps at least as many steps as there are nodes.
arguments:
  succ: array[int] of var int
let: {n: length(succ)}
determine:
  ahead:
    for: k in 1..log2up(n) + 1, i in 1..n
    within: 1..n
    value: if k = 1 then max(1, min(succ[i], n)) else ahead[k - 1, clamp(ahead[k - 1, i])] endif
value: ahead
