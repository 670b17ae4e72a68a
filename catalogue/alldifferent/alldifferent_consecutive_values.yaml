format: 1
purpose: >-
  The variables of `x` take distinct values that leave no gap between the least and the greatest.
origin: 'A relative of `alldifferent`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
let: {n: length(x)}
restrictions: gc_alldifferent(x)
formulations:
  sort:
    category: Sort
    doc: Once sorted, each value is one more than the one before.
    determine:
      s: sort(x)
    test: forall(i in 1..n - 1)(s[i] + 1 = s[i + 1])
  span:
    category: Logic
    doc: Distinct values leave no gap if they span no more integers than there are variables.
    default: true
    test: value_range(x) <= n
size: O(n^2)
examples:
  holds: '[6, 4, 7, 5]'
  fails: '[6, 4, 7]'
all_solutions:
  instance: '[1..4, 2..4, 2..3]'
  solutions:
    - '[1, 2, 3]'
    - '[1, 3, 2]'
    - '[2, 4, 3]'
    - '[3, 4, 2]'
    - '[4, 2, 3]'
    - '[4, 3, 2]'
typical: n > 2
symmetries: [{permute: x}, {translate: x}, {negate: x}]
usage: Seating a party side by side, anywhere in a row.
notes: An empty array has no gap, so the constraint holds.
phrases:
  - distinct values that form an unbroken range
  - a straight in cards
  - permutation of an interval
keywords: [value constraint, permutation, all different, disequality, sort based reformulation]
see_also: {permutation: implied by, alldifferent: implies, consecutive_values: implies}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: abs(x[i] - x[j]) <= 1
  properties: ncc <= 1
  class: symmetric
  note: >-
    The published model measures the range of the values. Here a gap splits the graph, which covers
    an empty array too.
