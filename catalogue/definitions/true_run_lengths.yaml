format: 1
purpose: For each position, how many of `flags` in a row are true, counting back from there.
arguments:
  flags: array[int] of var bool
determine:
  run:
    for: i in 1..length(flags)
    within: 0..i
    value: if i = 1 then bool2int(flags[1]) elseif flags[i] then run[i - 1] + 1 else 0 endif
value: run
