format: 1
purpose: >-
  The value that the constraint `name` gives to the part of `x` that is `inside`. The other items
  repeat the nearest item inside, which only sums and counts of items would notice.
arguments:
  name:
    type: string
    choices: [among_diff_0, and, change, deepest_valley, highest_peak, increasing_nvalue,
      inflexion, longest_change, longest_decreasing_sequence, longest_increasing_sequence,
      max_decreasing_slope, max_increasing_slope, min_decreasing_slope,
      min_increasing_slope, min_width_peak, min_width_valley, peak, sum_ctr, valley]
  x: array[int] of var int
  inside: array[int] of var bool
let: {n: length(x)}
value: >-
  if name = "among_diff_0" then sum(i in 1..n)(inside[i] /\ x[i] != 0)
  elseif name = "and" then min(x)
  elseif name = "change" then gc_change(x, "!=")
  elseif name = "deepest_valley" then gc_deepest_valley(x)
  elseif name = "highest_peak" then gc_highest_peak(x)
  elseif name = "increasing_nvalue" then 1 + gc_change(x, "!=")
  elseif name = "inflexion" then gc_inflexion(x)
  elseif name = "longest_change" then gc_longest_change(x, "!=")
  elseif name = "longest_decreasing_sequence" then gc_longest_decreasing_sequence(x)
  elseif name = "longest_increasing_sequence" then gc_longest_increasing_sequence(x)
  elseif name = "max_decreasing_slope" then gc_max_decreasing_slope(x)
  elseif name = "max_increasing_slope" then gc_max_increasing_slope(x)
  elseif name = "min_decreasing_slope" then gc_min_decreasing_slope(x)
  elseif name = "min_increasing_slope" then gc_min_increasing_slope(x)
  elseif name = "min_width_peak" then gc_min_width_peak(x)
  elseif name = "min_width_valley" then gc_min_width_valley(x)
  elseif name = "peak" then gc_peak(x)
  elseif name = "sum_ctr" then sum(i in 1..n where inside[i])(x[i])
  else gc_valley(x) endif
