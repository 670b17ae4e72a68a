format: 1
purpose: >-
  Exactly `rank` distinct values of `x` are less than `minimum`, which is itself a value of `x`. So
  rank 0 gives the smallest value, rank 1 the second smallest, and so on.
origin: Beldiceanu (2001).
categories: [PFD]
arguments:
  minimum: {type: var int, doc: the value of that rank, one_of: x}
  rank: {type: int, doc: how many distinct values come before it}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
let: {n: length(x)}
requires: rank >= 0
function: minimum
formulations:
  steps:
    category: PFD
    doc: >-
      Steps up from the least value to the next, `rank` times, and tests that the last step moved.
    determine:
      ranked:
        doc: The value of rank k, or the last value if there is no such rank.
        for: k in 0..rank
        within: lb(x)..ub(x)
        value: if n = 0 then lb(x) elseif k = 0 then min(x) else least_above(ranked[k - 1], x) endif
    test: rank < n /\ minimum = ranked[rank] /\ forall(k in 1..rank)(ranked[k] > ranked[k - 1])
    measures: true
size: O(n)
examples:
  holds: '6, 1, [6, 2, 9, 2, 7, 9]'
  fails: ['2, 1, [2, 9, 2, 9]', '4, 1, [4, 4]']
all_solutions:
  instance: '2..3, 1, [1..3, 2..4, 3]'
  solutions:
    - '2, 1, [1, 2, 3]'
    - '3, 1, [1, 3, 3]'
    - '3, 1, [1, 4, 3]'
    - '3, 1, [2, 2, 3]'
    - '3, 1, [2, 3, 3]'
    - '3, 1, [2, 4, 3]'
    - '3, 1, [3, 2, 3]'
typical: [rank in 1..2, n > 1, min(x) < max(x)]
symmetries: [{permute: x}, {translate: [minimum, x]}]
properties: [{determined: minimum}]
usage: Finding the second earliest date or the second lowest price.
notes: >-
  The call is false when `x` has no more than `rank` distinct values. The decomposition also grows
  in proportion to `rank`.
picture: sequence
phrases:
  - second lowest
  - kth smallest distinct value
keywords: [order constraint, rank, minimum, maxint, automaton, automaton with array of counters,
  functional dependency, pure functional dependency]
see_also: {max_n: comparison swapped, minimum: generalisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: i = j \/ x[i] < x[j]
  properties: exists(k in vertices)(vertex_rank[k] = rank /\ x[k] = minimum)
  class: acyclic
  note: If no vertex has that rank, the call is false. The published model gives MAXINT there.
