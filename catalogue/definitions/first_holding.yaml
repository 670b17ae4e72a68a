format: 1
purpose: >-
  The position of the first of `flags` that is true, or one past the last. Unlike a count of the
  leading false ones, each of its values rules flags in and out.
arguments:
  flags: array[int] of var bool
let: {n: length(flags)}
determine:
  clear:
    doc: Whether no flag before this position is true.
    for: i in 1..n + 1
    within: bool
    value: if i = 1 then true else clear[i - 1] /\ not flags[i - 1] endif
value: first_true([if i > n then clear[i] else clear[i] /\ flags[i] endif | i in 1..n + 1])
