format: 1
purpose: Whether each node is the greatest of some cycle of arcs.
arguments:
  arc: array[int,int] of var bool
let: {n: rows(arc)}
determine:
  through:
    doc: Whether a path leads from i to j by way of nodes up to k, for i and j above k.
    for: k in 0..n - 1, i in 1..n, j in 1..n
    within: bool
    value: >-
      if k = 0 then arc[i, j]
      elseif i <= k \/ j <= k then false
      else through[k - 1, i, j] \/ (through[k - 1, i, k] /\ through[k - 1, k, j]) endif
value: '[through[k - 1, k, k] | k in 1..n]'
