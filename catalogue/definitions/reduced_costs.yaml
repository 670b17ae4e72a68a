format: 1
purpose: >-
  The square `matrix` with a constant taken from each row and each column, so that nothing is
  negative and every assignment is cheaper by the same amount, which is near the most possible.
arguments:
  matrix: array[int,int] of int
let: {n: rows(matrix)}
determine:
  floor_of_row: {for: i in 1..n, value: 'min(row(matrix, i))'}
  floor_of_column: {for: j in 1..n, value: 'min(i in 1..n)(matrix[i, j] - floor_of_row[i])'}
  eighths:
    doc: Finer units, so that prices can move by less than 1.
    for: i, j in 1..n
    value: 8 * (matrix[i, j] - floor_of_column[j])
  halfway: column_auction(column_auction(column_auction(column_auction(eighths))))
  settled: column_auction(column_auction(column_auction(column_auction(halfway))))
  price: {for: j in 1..n, value: 'settled[1, j] div 8 - matrix[1, j]'}
  row_least: {for: i in 1..n, value: 'min(j in 1..n)(matrix[i, j] + price[j])'}
  column_least: {for: j in 1..n, value: 'min(i in 1..n)(matrix[i, j] - row_least[i])'}
  reduced: {for: 'i, j in 1..n', value: 'matrix[i, j] - row_least[i] - column_least[j]'}
value: reduced
