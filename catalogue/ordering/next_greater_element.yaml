format: 1
purpose: >-
  The variables of `xs` increase strictly, and `y` is the first of them that is greater than `x`.
origin: M. Carlsson.
categories: [Logic]
arguments:
  x: {type: var int, doc: the threshold}
  y: {type: var int, doc: the first value above the threshold, one_of: xs}
  xs: {type: 'array[int] of var int', doc: the strictly increasing table, optional: true}
let: {n: length(xs)}
restrictions: x < y
function: y
formulations:
  least:
    category: GenPat
    doc: Determines the least value above the threshold, and tests it and the order.
    default: true
    determine:
      found: least_above(x, xs)
    test: n > 0 /\ y = found /\ found > x /\ gc_strictly_increasing(xs)
  logic:
    category: Logic
    doc: >-
      The table is in order, it holds `y`, and none of its values lies strictly between `x` and `y`.
    explains: true
    test: >-
      forall(i in 1..n - 1)(xs[i] < xs[i + 1]) /\ exists(i in 1..n)(xs[i] = y)
      /\ forall(i in 1..n)(xs[i] <= x \/ xs[i] >= y)
size: O(n)
examples:
  holds: '4, 6, [2, 4, 6, 9]'
  fails: ['4, 9, [2, 6, 9]', '4, 6, [6, 2, 9]']
all_solutions:
  instance: '1..2, 2..4, [1..3, 3..4]'
  solutions:
    - '1, 2, [2, 3]'
    - '1, 2, [2, 4]'
    - '1, 3, [1, 3]'
    - '1, 3, [3, 4]'
    - '1, 4, [1, 4]'
    - '2, 3, [1, 3]'
    - '2, 3, [2, 3]'
    - '2, 3, [3, 4]'
    - '2, 4, [1, 4]'
    - '2, 4, [2, 4]'
typical: [n > 1, min(xs) < max(xs)]
symmetries: [{translate: [x, y, xs]}]
properties: [{determined: y}]
usage: Finding the next departure in a timetable.
phrases:
  - next larger value in a sorted list
  - upper bound search
keywords: [order constraint, minimum, data constraint, table, derived collection]
see_also: {minimum_greater_than: implies, next_element: related}
graph_model:
  - inputs: xs
    generator: PATH
    arc: xs[i] < xs[j]
    properties: narc = n - 1
  - inputs: [x, xs]
    generator: PRODUCT
    arc: x < xs[j]
    properties: narc > 0
    sets:
      successors: y = min(j in successors)(xs[j])
