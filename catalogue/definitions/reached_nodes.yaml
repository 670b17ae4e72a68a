format: 1
purpose: Whether chosen edges lead to each node from one of the nodes marked in `start`.
arguments:
  from: array[int] of int
  to: array[int] of int
  start: array[int] of var bool
  es: array[int] of var int
let: {n: length(start)}
determine:
  entering: places_of(to, n)
  near:
    doc: Whether node v is at most k edges away.
    for: k in 0..n - 1, v in 1..n
    within: bool
    value: >-
      if k = 0 then start[v]
      else near[k - 1, v] \/ exists(e in entering[v])(es[e] = 1 /\ near[k - 1, from[e]]) endif
value: '[near[n - 1, v] | v in 1..n]'
