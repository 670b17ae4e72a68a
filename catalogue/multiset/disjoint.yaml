format: 1
purpose: No value occurs in both `x` and `y`.
origin: 'A relative of `alldifferent`, from the catalogue.'
categories: [GenPat]
also_takes: disjoint_sets
arguments:
  x: {type: 'array[int] of var int', doc: the first collection, optional: first, absent: nearest}
  y: {type: 'array[int] of var int', doc: the second collection, optional: second, absent: nearest}
let: {n: length(x), m: length(y)}
formulations:
  count:
    category: GenPat
    doc: The numbers of distinct values in the two arrays add up to the number in both together.
    determine:
      in_x: distinct_count(x)
      in_y: distinct_count(y)
      together: distinct_count(x ++ y)
    test: together = in_x + in_y
  pairs:
    category: Logic
    doc: Each variable of `x` differs from each variable of `y`.
    default: true
    test: forall(i in 1..n, j in 1..m)(x[i] != y[j])
size: O(n^2)
examples:
  holds: '[4, 1, 4], [2, 6, 2, 3]'
  fails: '[4, 1], [2, 4]'
all_solutions:
  instance: '[1..2, 2..3], [1..3, 3..4]'
  solutions:
    - '[1, 2], [3, 3]'
    - '[1, 2], [3, 4]'
    - '[1, 3], [2, 4]'
    - '[2, 2], [1, 3]'
    - '[2, 2], [1, 4]'
    - '[2, 2], [3, 3]'
    - '[2, 2], [3, 4]'
    - '[2, 3], [1, 4]'
typical: [n > 1, m > 1]
symmetries: [{swap: [x, y]}, {permute: x}, {permute: y}, {rename_values: [x, y]}]
properties: [{contractible: x}, {contractible: y}]
usage: Keeping two groups of tasks on separate machines.
phrases:
  - two lists have no value in common
  - two groups use different values
  - nothing shared
  - no value appears in both arrays
  - separate values for two groups
keywords: [value constraint, empty intersection, disequality, bipartite matching, automaton,
  automaton with array of counters]
see_also: {disjoint_tasks: generalisation, alldifferent_on_intersection: implies,
  lex_different: implies, k_disjoint: system of constraints}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] = y[j]
  properties: narc = 0
