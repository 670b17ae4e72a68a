format: 1
purpose: For each position, whether all of `flags` up to there are true.
arguments:
  flags: array[int] of var bool
determine:
  unbroken:
    for: i in 1..length(flags)
    within: bool
    value: if i = 1 then flags[1] else unbroken[i - 1] /\ flags[i] endif
value: unbroken
