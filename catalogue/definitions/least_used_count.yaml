format: 1
purpose: The least of `counts` that is not zero, or `total` if all are. No count exceeds `total`.
arguments:
  counts: array[int] of var int
  total: int
value: min([total] ++ [if each = 0 then total else each endif | each in counts])
