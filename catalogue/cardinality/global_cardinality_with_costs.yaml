format: 1
purpose: >-
  Each value `values[k]` is taken by exactly `noccurrence[k]` variables of `x`. Giving `values[k]`
  to `x[i]` costs `matrix[i, k]`, and these costs add up to `cost`.
origin: Regin (1999).
synonyms: [gccc, cost_gcc]
categories: [PFD]
arguments:
  x: {type: 'array[int] of var int', doc: the variables}
  values: {type: 'array[int] of int', doc: the values that are counted}
  noccurrence: {type: 'array[int] of var int', doc: how often each value is taken}
  matrix:
    type: 'array[int,int] of int'
    doc: 'the costs, with a row for each variable and a column for each value'
  cost: {type: var int, doc: the total cost}
let: {n: length(x), m: length(values)}
requires:
  - forall(j, k in 1..m where j < k)(values[j] != values[k])
  - length(noccurrence) = m
  - rows(matrix) = n
  - n = 0 \/ columns(matrix) = m
restrictions: forall(k in 1..m)(noccurrence[k] in 0..n)
function: cost
formulations:
  lookup:
    category: PFD
    doc: Counts the values, and looks up each variable's cost by the place of its value in the list.
    determine:
      place: {for: i in 1..n, value: 'first_true([x[i] = t | t in values])'}
      prices: {for: 'i in 1..n, k in 1..m + 1', value: 'if k <= m then matrix[i, k] else 0 endif'}
    test: >-
      gc_global_cardinality(x, values, noccurrence)
      /\ cost = sum(i in 1..n)(prices[i, clamp(place[i])])
size: O(n^2)
examples:
  holds: '[5, 8, 5], [5, 8], [2, 1], [[1, 4], [3, 2], [6, 0]], 9'
  fails: '[5, 8], [5, 8], [1, 1], [[1, 4], [3, 2]], 7'
all_solutions:
  instance: '[1..2, 1..2, 1..2], [1, 2], [1..2, 1..2], [[1, 2], [3, 1], [2, 2]], 4..5'
  solutions:
    - '[1, 2, 1], [1, 2], [2, 1], [[1, 2], [3, 1], [2, 2]], 4'
    - '[1, 2, 2], [1, 2], [1, 2], [[1, 2], [3, 1], [2, 2]], 4'
    - '[2, 2, 1], [1, 2], [1, 2], [[1, 2], [3, 1], [2, 2]], 5'
typical: [m > 1, n > m, min(x) < max(x), min(matrix) < max(matrix)]
properties: [{determined: [noccurrence, cost]}]
usage: Assigning people to shifts, with a demand for each shift and a price for each choice.
notes: A variable may take a value that is not listed, which costs nothing.
phrases:
  - assignment with capacities and costs
  - occurrence counts with a cost matrix
  - preferences for shifts
  - transportation problem
keywords: [cost filtering constraint, assignment, cost matrix, weighted assignment, scalar product,
  magic square, magic hexagon, pure functional dependency, functional dependency,
  regret based heuristics, regret based heuristics in matrix problems]
see_also: {global_cardinality: attached to cost variant, minimum_weight_alldifferent: related,
  sum_of_weights_of_distinct_values: related, weighted_partial_alldiff: related}
graph_model:
  - for: k in 1..m
    inputs: x
    generator: SELF
    arc: x[i] = values[k]
    properties: nvertex = noccurrence[k]
  - inputs: [x, values]
    generator: PRODUCT
    arc: x[i] = values[j]
    weight: matrix[i, j]
    properties: sum_weight_arc = cost
