format: 1
purpose: Whether every run of true `flags` has a length from `low` to `high`, which is not negative.
arguments:
  flags: array[int] of var bool
  low: int
  high: int
determine:
  run: true_run_lengths(flags)
  ends: true_run_ends(flags)
value: forall(i in index_set(flags))(run[i] <= high /\ (ends[i] -> run[i] >= low))
