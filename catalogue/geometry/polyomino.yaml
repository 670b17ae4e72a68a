format: 1
purpose: >-
  The cells can be laid on distinct squares of a grid, in one connected piece, so that `right`,
  `left`, `up` and `down` give exactly the neighbour of each cell on that side, or 0 where it has
  none.
origin: Golomb (1965).
categories: [GenPat]
arguments:
  right:
    type: 'array[int] of var int'
    doc: 'the cell to the right of each cell, or 0'
    one_based: true
  left:
    type: 'array[int] of var int'
    doc: 'the cell to the left of each cell, or 0'
    one_based: true
  up: {type: 'array[int] of var int', doc: 'the cell above each cell, or 0', one_based: true}
  down: {type: 'array[int] of var int', doc: 'the cell below each cell, or 0', one_based: true}
let: {n: length(right)}
requires: [n >= 1, length(left) = n, length(up) = n, length(down) = n]
restrictions:
  - forall(i in 1..n)(right[i] in 0..n /\ left[i] in 0..n)
  - forall(i in 1..n)(up[i] in 0..n /\ down[i] in 0..n)
root:
  unknowns:
    x: {for: i in 1..n, within: 0..n - 1, doc: The column of each cell.}
    y: {for: i in 1..n, within: 0..n - 1, doc: The row of each cell.}
  post: min(x) = 0 /\ min(y) = 0 /\ is_grid_layout(right, left, up, down, x, y)
formulations:
  coordinates:
    category: GenPat
    doc: Determines each cell's square from the links, then checks the links against the squares.
    determine:
      x: grid_coordinate(left, right, up, down)
      y: grid_coordinate(down, up, left, right)
    test: is_grid_layout(right, left, up, down, x, y)
size: O(n^3)
examples:
  holds: '[2, 3, 0, 0], [0, 1, 2, 0], [0, 4, 0, 0], [0, 0, 0, 2]'
  fails: ['[0, 0], [0, 0], [0, 0], [0, 0]', '[2, 0, 0, 0], [0, 1, 0, 0], [3, 4, 0, 0], [0, 0, 1, 2]']
all_solutions:
  instance: '[{0, 2}, {0, 1}], [{0, 2}, {0, 1}], [{0, 2}, 0], [0, 0..1]'
  solutions:
    - '[0, 0], [0, 0], [2, 0], [0, 1]'
    - '[0, 1], [2, 0], [0, 0], [0, 0]'
    - '[2, 0], [0, 1], [0, 0], [0, 0]'
typical: n > 2
symmetries:
  - relabel_nodes: [right, left, up, down]
  - swap: [right, left]
  - swap: [up, down]
  - swap: [right, up, left, down]
usage: Enumerating polyominoes.
notes: >-
  The links must come from a real layout on the grid, which the catalogue's graph model does not
  ensure.
phrases:
  - connected shape of squares
  - pentomino or tetromino
  - lattice animal
keywords: [geometrical constraint, strongly connected component, pentomino]
see_also: {connect_points: related, orths_are_connected: related}
