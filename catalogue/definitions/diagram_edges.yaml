format: 1
purpose: Whether `x` leads from node 1 of a layered decision diagram to each edge, and along it.
arguments:
  x: array[int] of var int
  level: array[int] of int
  from: array[int] of int
  label: array[int] of set of int
  to: array[int] of int
let: {n: length(x), edges: length(from)}
determine:
  entering: places_of(to, length(level))
  taken:
    doc: Whether edge e is taken at level k.
    for: k in 1..n, e in 1..edges
    within: bool
    value: >-
      if level[from[e]] != k then false
      elseif k = 1 then from[e] = 1 /\ x[k] in label[e]
      else x[k] in label[e] /\ exists(f in entering[from[e]])(taken[k - 1, f]) endif
value: '[taken[level[from[e]], e] | e in 1..edges]'
