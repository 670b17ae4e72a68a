format: 1
purpose: The vectors `x` and `y` differ in at least `k` positions.
origin: Frutos (1997).
categories: ['Auto(1,2)']
arguments:
  k: {type: int, doc: the least number of differences, variable: true}
  x: {type: 'array[int] of var int', doc: the first vector}
  y: {type: 'array[int] of var int', doc: the second vector}
let: {n: length(x)}
requires: length(y) = n
formulations:
  automaton:
    category: Auto(1,2)
    doc: Counts the differences one position at a time.
    automaton:
      over: i in 1..n
      letters: {differ: 'x[i] != y[i]', agree: otherwise}
      counters:
        differences: {start: 0, within: 0..i}
      states:
        reading: {differ: {differences: differences + 1}, agree: reading}
    test: differences >= k
  sum:
    category: Logic
    doc: Adds up the positions that differ.
    default: true
    test: sum(i in 1..n)(x[i] != y[i]) >= k
size: O(n)
examples:
  holds: '2, [4, 0, 7, 1], [4, 3, 2, 5]'
  fails: '2, [4, 0, 7], [4, 3, 7]'
all_solutions:
  instance: '2, [0..1, 0..1, 3], [1, 0..1, 3..4]'
  solutions:
    - '2, [0, 0, 3], [1, 0, 4]'
    - '2, [0, 0, 3], [1, 1, 3]'
    - '2, [0, 0, 3], [1, 1, 4]'
    - '2, [0, 1, 3], [1, 0, 3]'
    - '2, [0, 1, 3], [1, 0, 4]'
    - '2, [0, 1, 3], [1, 1, 4]'
    - '2, [1, 0, 3], [1, 1, 4]'
    - '2, [1, 1, 3], [1, 0, 4]'
typical: [n > 1, k > 0, k < n]
symmetries:
  - swap: [x, y]
  - permute: [x, y]
  - decrease: k
properties: [{extensible: [x, y]}]
usage: Keeping two code words a Hamming distance apart, or asking for a plan unlike the last one.
phrases:
  - minimum Hamming distance between two vectors
  - a solution far from the last one
keywords: [value constraint, vector, automaton, automaton with counters,
  alpha-acyclic constraint network(2)]
see_also: {differ_from_exactly_k_pos: implied by,
  all_differ_from_at_least_k_pos: system of constraints}
graph_model:
  inputs: [x, y]
  generator: PRODUCT(=)
  arc: x[i] != y[j]
  properties: narc >= k
