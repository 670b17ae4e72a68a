format: 1
purpose: For each position, whether a run of true `flags` ends there.
arguments:
  flags: array[int] of var bool
let: {n: length(flags)}
value: '[if i = n then flags[i] else flags[i] /\ not flags[i + 1] endif | i in 1..n]'
