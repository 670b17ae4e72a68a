format: 1
purpose: >-
  The least and the greatest length of a run of true `flags`, or zeros, given that every run has a
  length from `low` to `high`.
arguments:
  flags: array[int] of var bool
  low: int
  high: int
let: {n: length(flags), first: 'max(1, low)'}
determine:
  seen:
    doc: Whether some run has exactly this length.
    for: k in first..high
    value: >-
      exists(i in 1..n - k + 1)(forall(j in i..i + k - 1)(flags[j])
      /\ forall(j in {i - 1, i + k} where j in 1..n)(not flags[j]))
  longest: max([0] ++ [k * seen[k] | k in first..high])
value: '[min([longest] ++ [if seen[k] then k else high endif | k in first..high]), longest]'
