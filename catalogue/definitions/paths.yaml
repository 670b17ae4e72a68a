format: 1
purpose: Whether a path of one or more arcs leads from i to j, by Warshall's algorithm.
arguments:
  arc: array[int,int] of var bool
let: {n: rows(arc)}
determine:
  through:
    doc: Whether there is a path whose inner nodes are all among 1..k.
    for: k in 0..n, i in 1..n, j in 1..n
    within: bool
    value: >-
      if k = 0 then arc[i, j]
      elseif k = i \/ k = j then through[k - 1, i, j]
      else through[k - 1, i, j] \/ (through[k - 1, i, k] /\ through[k - 1, k, j]) endif
  path: {for: 'i in 1..n, j in 1..n', value: 'through[n, i, j]'}
value: path
