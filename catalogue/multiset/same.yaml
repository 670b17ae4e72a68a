format: 1
purpose: The arrays `x` and `y` hold the same values, each equally often, in any order.
origin: N. Beldiceanu.
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the first collection, optional: first}
  y: {type: 'array[int] of var int', doc: the second collection, optional: second}
let: {n: length(x)}
requires: length(y) = n
formulations:
  sort:
    category: Sort
    doc: The two arrays are equal once sorted.
    default: true
    determine:
      sorted_x: sort(x)
      sorted_y: sort(y)
    test: forall(i in 1..n)(sorted_x[i] = sorted_y[i])
    measures: unmatched_count(x, y) <= 0
  values:
    category: Logic
    doc: Each value occurs as often in one array as in the other.
    default: true
    when: width(x ++ y) <= 4 * n
    explains: true
    test: forall(t in dom(x) union dom(y))(sum(i in 1..n)(x[i] = t) = sum(i in 1..n)(y[i] = t))
size: O(n^2)
examples:
  holds: '[3, 8, 3, 5], [5, 3, 8, 3]'
  fails: '[3, 8, 3], [8, 3, 8]'
all_solutions:
  instance: '[1..2, 2..3], [1..3, 1..2]'
  solutions:
    - '[1, 2], [1, 2]'
    - '[1, 2], [2, 1]'
    - '[1, 3], [3, 1]'
    - '[2, 2], [2, 2]'
    - '[2, 3], [3, 2]'
typical: [n > 1, min(x) < max(x)]
symmetries: [{swap: [x, y]}, {permute: x}, {permute: y}, {rename_values: [x, y]}]
usage: Pairing doctors with nurses, so that each day has as many of the one as of the other.
phrases:
  - one array is a permutation of another
  - same values in any order
  - anagram
  - equal multisets
  - a rearrangement
known_as: {XCSP3: permutation}
keywords: [constraint between two collections of variables, channelling constraint, permutation,
  bipartite matching, sort based reformulation, multiset, equality between multisets, flow,
  arc-consistency, bound-consistency, automaton, automaton with array of counters, DFS-bottleneck]
see_also: {correspondence: generalisation, same_interval: generalisation,
  same_modulo: generalisation, same_partition: generalisation, lex_equal: implied by,
  same_and_global_cardinality: implied by, same_and_global_cardinality_low_up: implied by,
  sort: implied by}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] = y[j]
  properties: [nsource = n, nsink = n]
  components: nsource = nsink
