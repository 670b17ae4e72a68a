format: 1
purpose: >-
  The least and the greatest length of a run of true `flags`, or zeros, given that every run has a
  length from `low` to `high`, and that at least `apart` false flags lie between any two.
arguments:
  flags: array[int] of var bool
  low: int
  high: int
  apart: int
let: {n: length(flags), first: 'max(1, low)', stride: 'max(1, apart)'}
determine:
  starts: {for: i in 1..n, value: 'if i = 1 then flags[1] else flags[i] /\ not flags[i - 1] endif'}
  no_end: {for: i in 1..n, value: 'if i = n then not flags[n] else flags[i] <= flags[i + 1] endif'}
  unbroken:
    doc: Whether a run starts at i, with no break wherever one would fit before it ends k later.
    for: k in first..high, i in 1..n
    value: >-
      if i + k - 1 > n then false else starts[i]
      /\ forall(j in i + first..i + k - 1 - first where (j + 1 - i - first) mod stride = 0)(flags[j])
      endif
  never:
    doc: Whether no run has exactly this length.
    for: k in first..high
    value: forall(i in 1..n - k + 1)(unbroken[k, i] <= no_end[i + k - 1])
  longest: max([0] ++ [k * (1 - never[k]) | k in first..high])
value: '[min([longest] ++ [if never[k] then high else k endif | k in first..high]), longest]'
