format: 1
purpose: The total length of those periods of consecutive `dates` that are over before `date`.
arguments:
  dates: set of int
  date: var int
let:
  firsts: '[t | t in dates where not (t - 1 in dates)]'
  lasts: '[t | t in dates where not (t + 1 in dates)]'
value: sum(k in 1..length(firsts))((lasts[k] - firsts[k] + 1) * (lasts[k] < date))
