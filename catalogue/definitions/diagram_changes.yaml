format: 1
purpose: >-
  The fewest items of `x` to change so that it leads through a layered decision diagram, from node 1
  to node 0. It is one more than the number of items if there is no such path.
arguments:
  x: array[int] of var int
  level: array[int] of int
  from: array[int] of int
  label: array[int] of set of int
  to: array[int] of int
let: {n: length(x), edges: length(from)}
determine:
  entering: places_of(to, length(level))
  changes:
    doc: The fewest of the first k items to change, to take edge e at level k.
    for: k in 1..n, e in 1..edges
    within: 0..n + 1
    value: >-
      if level[from[e]] != k \/ card(label[e]) = 0 \/ (k = 1 /\ from[e] != 1) then n + 1
      elseif k = 1 then not (x[k] in label[e])
      else min([n + 1] ++ [changes[k - 1, f] + (not (x[k] in label[e])) | f in entering[from[e]]])
      endif
value: min([n + 1] ++ [changes[n, e] | e in 1..edges where to[e] = 0])
