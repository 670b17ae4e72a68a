format: 1
purpose: The number of connected components, whatever the direction of the arcs.
arguments:
  arc: array[int,int] of var bool
let: {n: rows(arc)}
determine:
  link:
    for: i, d in 1..n
    value: if i + d <= n then arc[i, i + d] \/ arc[i + d, i] else false endif
value: sum(last_in_component(link))
