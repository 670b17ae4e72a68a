format: 1
purpose: >-
  No variable of `x` is greater than the one at position `max_index`. If several share the greatest
  value, any of their positions will do.
origin: N. Beldiceanu.
categories: [GenPat]
arguments:
  max_index: {type: var int, doc: a position of the greatest value, position_in: x}
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
let: {n: length(x)}
restrictions: max_index in 0..n
formulations:
  lookup:
    category: GenPat
    doc: Determines the greatest value and the item at the position, then compares them.
    determine:
      greatest: if n = 0 then 0 else max(x) endif
      item: x[clamp(max_index)]
    test: max_index >= 1 /\ item = greatest
size: O(n)
examples:
  holds: ['3, [6, 2, 9, 2]', '2, [5, 5]']
  fails: '1, [6, 2, 9]'
all_solutions:
  instance: '1..3, [1..3, 2..3, 2]'
  solutions:
    - '1, [2, 2, 2]'
    - '1, [3, 2, 2]'
    - '1, [3, 3, 2]'
    - '2, [1, 2, 2]'
    - '2, [1, 3, 2]'
    - '2, [2, 2, 2]'
    - '2, [2, 3, 2]'
    - '2, [3, 3, 2]'
    - '3, [1, 2, 2]'
    - '3, [2, 2, 2]'
typical: [n > 1, min(x) < max(x)]
symmetries: [{translate: x}]
usage: Finding the most loaded machine or the last task to end.
notes: >-
  The catalogue's restrictions allow the position 0, but no call holds with it. Unlike MiniZinc's
  `arg_max`, this does not prefer the first of several ties.
picture: sequence
phrases:
  - any position of the maximum
  - argmax with ties
keywords: [order constraint, maximum, functional dependency]
see_also: {min_index: comparison swapped}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: i = j \/ x[i] > x[j]
  properties: max_index in sources
  class: acyclic
