format: 1
purpose: The size of the largest component less that of the smallest, given the node that stands for each node's component.
arguments:
  leader: array[int] of var int
let: {n: length(leader)}
determine:
  members: {for: i in 1..n, value: 'sum(j in 1..n)(leader[j] = i)'}
value: >-
  if n = 0 then 0
  else max(members) - min(i in 1..n)(if members[i] = 0 then n else members[i] endif) endif
