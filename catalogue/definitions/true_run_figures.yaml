format: 1
purpose: The number of runs of true `flags`, their least length and their greatest; else zeros.
arguments:
  flags: array[int] of var bool
let: {n: length(flags)}
determine:
  run: true_run_lengths(flags)
  ends: true_run_ends(flags)
  longest: max([0] ++ run)
value: >-
  [sum(i in 1..n)(if i = 1 then flags[1] else flags[i] /\ not flags[i - 1] endif),
  min([longest] ++ [if ends[i] then run[i] else n endif | i in 1..n]), longest]
