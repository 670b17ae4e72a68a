format: 1
purpose: The variable `v` lies between `low[i]` and `up[i]`, both included, for at least one `i`.
origin: Domain definition.
synonyms: [in]
categories: [Logic]
arguments:
  v: {type: var int, doc: the variable}
  low: {type: 'array[int] of int', doc: where each interval starts, variable: true}
  up: {type: 'array[int] of int', doc: where each interval ends, variable: true}
let: {n: length(low)}
requires: length(up) = n
formulations:
  member:
    category: RSC
    doc: The variable is in the union of the intervals, which a solver takes as its domain.
    default: true
    when: ub(up) - lb(low) <= 10000
    test: v in array_union([low[i]..up[i] | i in 1..n])
  intervals:
    category: Logic
    doc: The variable keeps both bounds of some interval.
    default: true
    explains: true
    test: exists(i in 1..n)(v >= low[i] /\ v <= up[i])
size: O(n)
examples:
  holds: ['9, [1, 8, 14], [3, 11, 14]', '40000, [1, 30000], [3, 50000]']
  fails: ['5, [1, 8, 14], [3, 11, 14]', '4, [1, 30000], [3, 50000]']
all_solutions:
  instance: '0..8, [1, 5], [2, 7]'
  solutions:
    - '1, [1, 5], [2, 7]'
    - '2, [1, 5], [2, 7]'
    - '5, [1, 5], [2, 7]'
    - '6, [1, 5], [2, 7]'
    - '7, [1, 5], [2, 7]'
typical: n > 1
symmetries: [{permute: [low, up]}, {decrease: low}, {increase: up}, {translate: [v, low, up]}]
properties: [{extensible: [low, up]}]
usage: Starting a task within one of several time windows.
phrases:
  - in one of several ranges
  - multiple time windows
  - opening hours
  - union of intervals
known_as: {CP-SAT: AddLinearExpressionInDomain}
keywords: [value constraint, predefined constraint, unary constraint, interval, domain definition,
  arc-consistency]
see_also: {in_interval: specialisation}
