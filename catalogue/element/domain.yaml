format: 1
purpose: Every variable of `x` lies between `low` and `up`, both included.
origin: Domain definition.
synonyms: [dom]
categories: [Logic]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
  low: {type: int, doc: the least value allowed, variable: true}
  up: {type: int, doc: the greatest value allowed, variable: true}
let: {n: length(x)}
formulations:
  bounds:
    category: Logic
    doc: Each variable keeps both bounds.
    test: forall(i in 1..n)(x[i] >= low /\ x[i] <= up)
size: O(n)
examples:
  holds: '[3, 7, 4], 2, 7'
  fails: '[3, 8, 4], 2, 7'
all_solutions:
  instance: '[0..3, 2..5], 2, 4'
  solutions:
    - '[2, 2], 2, 4'
    - '[2, 3], 2, 4'
    - '[2, 4], 2, 4'
    - '[3, 2], 2, 4'
    - '[3, 3], 2, 4'
    - '[3, 4], 2, 4'
typical: [n > 1, low < up]
symmetries: [{permute: x}, {decrease: low}, {increase: up}, {translate: [x, low, up]}]
properties: [{contractible: x}]
usage: A time window for a group of events. Reified, it says whether they all fall inside.
phrases:
  - all variables within bounds
  - restrict an array to a range
keywords: [predefined constraint, value constraint, interval, domain definition]
see_also: {in: related, in_interval: related}
