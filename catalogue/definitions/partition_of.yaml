format: 1
purpose: The position of the set of `partitions` that holds `v`, or one past the last if none does. The sets are disjoint.
arguments:
  v: var int
  partitions: array[int] of set of int
value: first_true([v in p | p in partitions])
