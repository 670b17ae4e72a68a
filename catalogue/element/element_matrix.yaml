format: 1
purpose: The item of `matrix` in row `index_i` and column `index_j` is `value`.
origin: CHIP.
synonyms: [elem_matrix, matrix]
categories: ['Auto(0,3)']
arguments:
  index_i: {type: var int, doc: the row, position_in: matrix}
  index_j: {type: var int, doc: the column, position_in: matrix, axis: 2}
  matrix: {type: 'array[int,int] of int', doc: the table}
  value: {type: var int, doc: the item in that row and column, one_of: matrix}
let: {n: rows(matrix), m: columns(matrix)}
restrictions: [index_i in 1..n, index_j in 1..m]
function: value
formulations:
  lookup:
    category: PFD
    doc: Determines the item in the row and column, then compares it with the value.
    default: true
    determine:
      item: matrix[clamp(index_i), clamp(index_j)]
    test: value = item
  automaton:
    category: Auto(0,3)
    doc: Scans the matrix row by row until it meets the right value in the right cell.
    determine:
      cells: flatten(matrix)
    automaton:
      over: k in 1..n * m
      letters:
        match: index_i = (k - 1) div m + 1 /\ index_j = (k - 1) mod m + 1 /\ value = cells[k]
        other: otherwise
      states:
        searching: {match: found, other: searching}
        found: {any: found}
      accept: found
  cells:
    category: Logic
    doc: If the indices name some cell, the value is the item there.
    explains: true
    test: forall(i in 1..n, j in 1..m)(index_i = i /\ index_j = j -> value = matrix[i, j])
size: O(n)
examples:
  holds: '2, 3, [[4, 0, 7], [1, 5, 9]], 9'
  fails: '1, 2, [[4, 0, 7], [1, 5, 9]], 1'
all_solutions:
  instance: '1..2, 1..3, [[4, 0, 5], [1, 5, 3]], 3..5'
  solutions:
    - '1, 1, [[4, 0, 5], [1, 5, 3]], 4'
    - '1, 3, [[4, 0, 5], [1, 5, 3]], 5'
    - '2, 2, [[4, 0, 5], [1, 5, 3]], 5'
    - '2, 3, [[4, 0, 5], [1, 5, 3]], 3'
typical: [n > 1, m > 1]
symmetries: [{rename_values: [matrix, value]}]
properties: [{determined: value}]
usage: Looking up the distance between two places, or the set-up time between two tasks.
phrases:
  - two-dimensional array lookup
  - distance matrix indexed by two variables
  - cell at a variable row and column
  - travel time from one place to the next
known_as: {XCSP3: element}
keywords: [array constraint, data constraint, ternary constraint, matrix, automaton,
  automaton without counters, reified automaton constraint,
  centered cyclic(3) constraint network(1), derived collection, arc-consistency]
see_also: {elem: related, element: related}
graph_model:
  determine:
    cell_i: '[r | r in 1..n, c in 1..m]'
    cell_j: '[c | r in 1..n, c in 1..m]'
    cell: flatten(matrix)
  inputs: ['index_i, index_j, value', 'cell_i, cell_j, cell']
  generator: PRODUCT
  arc: index_i = cell_i[j] /\ index_j = cell_j[j] /\ value = cell[j]
  properties: narc = 1
