format: 1
purpose: The least node on the walk from each node along `succ`, that node included.
arguments:
  succ: array[int] of var int
let: {n: length(succ), rounds: log2up(n)}
determine:
  ahead:
    doc: The node that lies 2^k steps on.
    for: k in 0..rounds - 1, i in 1..n
    within: 1..n
    value: if k = 0 then max(1, min(succ[i], n)) else ahead[k - 1, clamp(ahead[k - 1, i])] endif
  least:
    doc: The least of the first 2^k nodes of the walk.
    for: k in 0..rounds, i in 1..n
    within: 1..i
    value: if k = 0 then i else min(least[k - 1, i], least[k - 1, clamp(ahead[k - 1, i])]) endif
value: row(least, rounds)
