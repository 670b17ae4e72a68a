format: 1
purpose: A value that occurs in both `x` and `y` occurs just once in each.
origin: 'A relative of `common` and `alldifferent`, from the catalogue.'
synonyms: [alldiff_on_intersection, alldistinct_on_intersection]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the first collection, optional: first}
  y: {type: 'array[int] of var int', doc: the second collection, optional: second}
let: {n: length(x), m: length(y)}
formulations:
  shared:
    category: GenPat
    doc: >-
      Determines which variables have their value in the other array; those may not be repeated in
      their own.
    determine:
      shared_x:
        for: i in 1..n
        value: exists(j in 1..m)(x[i] = y[j])
      shared_y:
        for: j in 1..m
        value: exists(i in 1..n)(x[i] = y[j])
    test: >-
      forall(i, k in 1..n where i < k)(shared_x[i] \/ shared_x[k] -> x[i] != x[k])
      /\ forall(j, k in 1..m where j < k)(shared_y[j] \/ shared_y[k] -> y[j] != y[k])
size: O(n^2)
examples:
  holds: '[3, 8, 3, 5], [5, 2, 8, 2]'
  fails: '[3, 8, 3], [3, 5]'
all_solutions:
  instance: '[1..2, 1..2], [1..3, 2]'
  solutions:
    - '[1, 1], [2, 2]'
    - '[1, 1], [3, 2]'
    - '[1, 2], [1, 2]'
    - '[1, 2], [3, 2]'
    - '[2, 1], [1, 2]'
    - '[2, 1], [3, 2]'
typical: [n > 1, m > 1]
symmetries: [{swap: [x, y]}, {permute: x}, {permute: y}, {rename_values: [x, y]}]
properties: [{contractible: x}, {contractible: y}]
usage: Two teams choose lockers, and a locker that both teams use has just one member of each.
phrases:
  - values shared by two lists are not repeated
keywords: [constraint between two collections of variables, constraint on the intersection,
  value constraint, all different, connected component, automaton,
  automaton with array of counters, acyclic, bipartite, no loop]
see_also: {disjoint: implied by, same_intersection: implies, alldifferent: root concept,
  common: related, nvalue_on_intersection: related}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] = y[j]
  properties: max_ncc <= 2
  class: [acyclic, bipartite, no_loop]
