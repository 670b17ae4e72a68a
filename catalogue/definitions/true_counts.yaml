format: 1
purpose: How many of `flags` are true before each position, and then how many in all.
arguments:
  flags: array[int] of var bool
determine:
  before:
    for: i in 1..length(flags) + 1
    within: 0..i - 1
    value: if i = 1 then 0 else before[i - 1] + flags[i - 1] endif
value: before
