format: 1
purpose: >-
  One round of an auction for the columns of the square `matrix`, in which each row wants its
  cheapest. The result has a price added to each column, which is negative if no row wants it.
arguments:
  matrix: array[int,int] of int
let: {n: rows(matrix)}
determine:
  cheapest: {for: i in 1..n, value: 'min(row(matrix, i))'}
  runner_up: {for: i in 1..n, value: 'sort(row(matrix, i))[min(2, n)]'}
  bid:
    doc: At what price the row would as soon have another column.
    for: j, i in 1..n
    value: if matrix[i, j] = cheapest[i] then runner_up[i] else cheapest[i] endif - matrix[i, j]
  price:
    doc: Between the two best bids one row is left. All prices move at once, so they stop short.
    for: j in 1..n
    value: 3 * (max(row(bid, j)) + sort(row(bid, j))[max(1, n - 1)]) div 8
  priced: {for: 'i, j in 1..n', value: 'matrix[i, j] + price[j]'}
value: priced
