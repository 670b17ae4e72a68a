format: 1
purpose: The item of `entries` whose key is `index`, or `fallback` if there is none. The keys are distinct.
arguments:
  index: var int
  keys: array[int] of int
  entries: array[int] of int
  fallback: int
determine:
  choices: entries ++ [fallback]
value: >-
  if length(keys) = 0 then fallback
  else choices[clamp(first_true([index = key | key in keys]))] endif
