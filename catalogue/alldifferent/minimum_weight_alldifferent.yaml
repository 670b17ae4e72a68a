format: 1
purpose: >-
  Each variable of `x` picks a different column of the square `matrix`, and `cost` is the sum of the
  entries `matrix[i, x[i]]`.
origin: 'Focacci, Lodi and Milano (1999).'
synonyms: [minimum_weight_alldiff, minimum_weight_alldistinct, min_weight_alldiff,
  min_weight_alldifferent, min_weight_alldistinct]
categories: [GenPat]
arguments:
  x:
    type: 'array[int] of var int'
    doc: the column that each row picks
    position_in: matrix
    axis: 2
  matrix:
    type: 'array[int,int] of int'
    doc: 'the cost of each choice, with a row for each variable'
  cost: {type: var int, doc: the total cost}
let: {n: length(x)}
requires: [rows(matrix) = n, columns(matrix) = n]
restrictions: forall(i in 1..n)(x[i] in 1..n)
function: cost
root:
  when: n > 0 /\ n <= 100 /\ forall(entry in flatten(matrix))(abs(entry) <= 100000)
  unknowns:
    picker:
      doc: The row that picks each column. The cost is bounded by columns as well as by rows.
      for: j in 1..n
      within: 1..n
  determine:
    rest: reduced_costs(matrix)
    paid:
      doc: What every assignment costs at least, since it picks each row and each column once.
      value: sum(i in 1..n)(matrix[i, i] - rest[i, i])
  post: >-
    gc_inverse(x, picker) /\ cost = paid + sum(i in 1..n)(rest[i, clamp(x[i])])
    /\ cost = paid + sum(j in 1..n)(rest[clamp(picker[j]), j])
formulations:
  lookup:
    category: GenPat
    doc: Looks up the cost of each choice, and adds them.
    determine:
      costs:
        for: i in 1..n
        value: matrix[i, clamp(x[i])]
    test: gc_alldifferent(x) /\ cost = sum(costs)
size: O(n^2)
examples:
  holds: '[2, 3, 1], [[4, 1, 6], [2, 5, 3], [2, 7, 4]], 6'
  fails: '[1, 1], [[1, 4], [2, 3]], 3'
all_solutions:
  instance: '[1..3, 1..3, 1..3], [[1, 2, 3], [2, 1, 1], [1, 3, 2]], 4..5'
  solutions:
    - '[1, 2, 3], [[1, 2, 3], [2, 1, 1], [1, 3, 2]], 4'
    - '[1, 3, 2], [[1, 2, 3], [2, 1, 1], [1, 3, 2]], 5'
    - '[2, 3, 1], [[1, 2, 3], [2, 1, 1], [1, 3, 2]], 4'
    - '[3, 2, 1], [[1, 2, 3], [2, 1, 1], [1, 3, 2]], 5'
typical: [n > 1, min(matrix) > 0]
symmetries: [{permute: [x, matrix]}]
properties: [{determined: cost}]
usage: The assignment problem, in which `cost` is minimised.
notes: >-
  A row belongs to a variable and a column to a value, as in the published example. Despite the
  name, `cost` need not be the least possible.
phrases:
  - assignment problem with a cost matrix
  - minimum cost perfect matching
  - assign workers to jobs one to one at least total cost
  - Hungarian method
  - all different with costs
keywords: [core, cost filtering constraint, assignment, cost matrix, weighted assignment, one_succ,
  Hungarian method for the assignment problem, functional dependency]
see_also: {alldifferent: attached to cost variant, global_cardinality_with_costs: related,
  sum_of_weights_of_distinct_values: related, weighted_partial_alldiff: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = j
  weight: matrix[i, j]
  properties: [ntree = 0, sum_weight_arc = cost]
  class: one_succ
