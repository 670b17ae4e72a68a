format: 1
purpose: For each node, the other nodes that may be its successor.
arguments:
  succ: array[int] of var int
let: {n: length(succ)}
determine:
  values: '[if card(dom(item)) <= n then dom(item) else 1..n endif | item in succ]'
value: '[{j | j in values[i] where j in 1..n /\ j != i} | i in 1..n]'
