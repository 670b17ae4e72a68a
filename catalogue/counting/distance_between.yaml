format: 1
purpose: >-
  There are `dist` ordered pairs of different positions `i` and `j` for which `relop` holds between
  `x[i]` and `x[j]` but not between `y[i]` and `y[j]`, or the other way round.
origin: N. Beldiceanu.
synonyms: [distance]
categories: [PFD]
arguments:
  dist: {type: var int, doc: the number of pairs on which the arrays disagree}
  x: {type: 'array[int] of var int', doc: the first array, optional: true}
  y: {type: 'array[int] of var int', doc: the second array, optional: true}
  relop: {type: string, doc: the comparison within each array}
let: {n: length(x)}
requires: length(y) = n
restrictions: dist in 0..n * (n - 1)
function: dist
formulations:
  count:
    category: PFD
    explains: true
    doc: Counts the pairs that compare differently in the two arrays.
    test: >-
      dist = sum(i, j in 1..n where i != j)(compare(x[i], relop, x[j]) xor compare(y[i], relop,
      y[j]))
  halves:
    category: PFD
    default: true
    doc: Where the order of a pair makes no difference, tests it once and counts it twice.
    test: >-
      dist = sum(i, j in 1..n where i < j)(
      if compare(0, relop, 1) = compare(1, relop, 0)
      then 2 * (compare(x[i], relop, x[j]) xor compare(y[i], relop, y[j]))
      else (compare(x[i], relop, x[j]) xor compare(y[i], relop, y[j]))
      + (compare(x[j], relop, x[i]) xor compare(y[j], relop, y[i])) endif)
size: O(n^2)
examples:
  holds: '4, [3, 3, 5, 8], [1, 2, 2, 4], "="'
  fails: '1, [1, 2], [2, 1], "<"'
all_solutions:
  instance: '1..2, [1..3, 2], [1..3, 2], "<"'
  solutions:
    - '1, [1, 2], [2, 2], "<"'
    - '1, [2, 2], [1, 2], "<"'
    - '1, [2, 2], [3, 2], "<"'
    - '1, [3, 2], [2, 2], "<"'
    - '2, [1, 2], [3, 2], "<"'
    - '2, [3, 2], [1, 2], "<"'
typical: [dist > 0, dist < n * (n - 1)]
symmetries: [{swap: [x, y]}, {permute: [x, y]}, {translate: x}, {translate: y}]
properties: [{determined: dist}]
usage: Measuring how far a new ranking or grouping is from an old one.
phrases:
  - number of pairs that two rankings order differently
  - Kendall tau distance
  - inversions
keywords: [proximity constraint, functional dependency, pure functional dependency]
see_also: {distance_change: related}
graph_model:
  inputs: x, y
  generator: CLIQUE(!=)
  arc: compare(x[i], relop, x[j]) xor compare(y[i], relop, y[j])
  properties: narc = dist
  class: no_loop
  note: >-
    The catalogue builds one graph for `x` and one for `y`, and takes their distance. This graph
    holds the arcs in which those two differ.
