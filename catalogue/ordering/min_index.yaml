format: 1
purpose: >-
  No variable of `x` is less than the one at position `min_index`. If several share the least value,
  any of their positions will do.
origin: N. Beldiceanu.
categories: [GenPat]
arguments:
  min_index: {type: var int, doc: a position of the least value, position_in: x}
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
let: {n: length(x)}
restrictions: min_index in 0..n
formulations:
  lookup:
    category: GenPat
    doc: Determines the least value and the item at the position, then compares them.
    determine:
      least: if n = 0 then 0 else min(x) endif
      item: x[clamp(min_index)]
    test: min_index >= 1 /\ item = least
size: O(n)
examples:
  holds: ['4, [6, 2, 9, 2]', '2, [5, 5]']
  fails: '1, [6, 2, 9]'
all_solutions:
  instance: '1..3, [1..3, 2..3, 2]'
  solutions:
    - '1, [1, 2, 2]'
    - '1, [1, 3, 2]'
    - '1, [2, 2, 2]'
    - '1, [2, 3, 2]'
    - '2, [2, 2, 2]'
    - '2, [3, 2, 2]'
    - '3, [2, 2, 2]'
    - '3, [2, 3, 2]'
    - '3, [3, 2, 2]'
    - '3, [3, 3, 2]'
typical: [n > 1, min(x) < max(x)]
symmetries: [{translate: x}]
usage: Picking the cheapest offer or the first machine to become free.
notes: >-
  The catalogue's restrictions allow the position 0, but no call holds with it. Unlike MiniZinc's
  `arg_min`, this does not prefer the first of several ties.
picture: sequence
phrases:
  - any position of the minimum
  - argmin with ties
keywords: [order constraint, minimum, functional dependency]
see_also: {max_index: comparison swapped}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: i = j \/ x[i] < x[j]
  properties: min_index in sources
  class: acyclic
