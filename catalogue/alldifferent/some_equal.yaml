format: 1
purpose: At least two variables of `x` take the same value.
origin: 'A relative of `alldifferent`, from the catalogue.'
synonyms: [some_eq, not_alldifferent, not_alldiff, not_alldistinct, not_distinct]
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(x) + i}
let: {n: length(x)}
formulations:
  sort:
    category: Sort
    doc: Once sorted, some value equals the next.
    determine:
      s: sort(x)
    test: exists(i in 1..n - 1)(s[i] = s[i + 1])
  pairs:
    category: Logic
    doc: Some two variables are equal.
    default: true
    test: exists(i, j in 1..n where i < j)(x[i] = x[j])
size: O(n^2)
examples:
  holds: '[4, 1, 7, 1]'
  fails: '[4, 1, 7]'
all_solutions:
  instance: '[1..2, 2..3, 1..3]'
  solutions:
    - '[1, 2, 1]'
    - '[1, 2, 2]'
    - '[1, 3, 1]'
    - '[1, 3, 3]'
    - '[2, 2, 1]'
    - '[2, 2, 2]'
    - '[2, 2, 3]'
    - '[2, 3, 2]'
    - '[2, 3, 3]'
typical: [n > 2, distinct_count(x) > 2]
symmetries: [{permute: x}, {rename_values: x}]
properties: [{extensible: x}]
usage: Demanding a collision, as when two of the deliveries must share a van.
phrases:
  - at least one duplicate
  - some value is repeated
  - not all different
  - two are the same
keywords: [value constraint, sort based reformulation]
see_also: {alldifferent: negation}
graph_model:
  inputs: x
  generator: CLIQUE(<)
  arc: x[i] = x[j]
  properties: narc > 0
