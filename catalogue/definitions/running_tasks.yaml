format: 1
purpose: Whether each task has started and not yet ended at `time`.
arguments:
  origin: array[int] of var int
  duration: array[int] of var int
  time: var int
value: '[origin[i] <= time /\ time < origin[i] + duration[i] | i in 1..length(origin)]'
