format: 1
purpose: The square `matrix` with a constant taken from each row and each column, so that nothing is negative and every assignment is cheaper by the same amount. Repeating it takes more.
arguments:
  matrix: array[int,int] of int
let: {n: rows(matrix)}
determine:
  cheapest: {for: i in 1..n, value: 'min(row(matrix, i))'}
  runner_up: {for: i in 1..n, value: 'sort(row(matrix, i))[min(2, n)]'}
  surcharge:
    doc: Where rows compete for their cheapest column, what the second keenest would pay for it.
    for: j in 1..n
    value: >-
      reverse(sort([0, 0] ++ [runner_up[i] - cheapest[i] | i in 1..n where matrix[i, j] = cheapest[i]]))[2]
  row_least: {for: i in 1..n, value: 'min(j in 1..n)(matrix[i, j] + surcharge[j])'}
  column_least: {for: j in 1..n, value: 'min(i in 1..n)(matrix[i, j] - row_least[i])'}
  reduced: {for: 'i, j in 1..n', value: 'matrix[i, j] - row_least[i] - column_least[j]'}
value: reduced
