format: 1
purpose: One coordinate of each cell of a polyomino, counted from 0, given its neighbours before and after it on that axis and to either side. A neighbour 0 is none.
arguments:
  before: array[int] of var int
  after: array[int] of var int
  one_side: array[int] of var int
  other_side: array[int] of var int
let: {n: length(before)}
determine:
  lead:
    doc: How far cell i lies beyond any cell that is fewer than k links away.
    for: k in 1..n, i in 0..n
    within: -1..k - 1
    value: >-
      if i = 0 then -1 elseif k = 1 then 0
      else max([
        lead[k - 1, i], lead[k - 1, clamp(before[i])] + 1, lead[k - 1, clamp(after[i])] - 1,
        lead[k - 1, clamp(one_side[i])], lead[k - 1, clamp(other_side[i])]]) endif
value: '[lead[n, i] | i in 1..n]'
