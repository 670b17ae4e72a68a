format: 1
purpose: Every two variables of `x` are at least `mindist` apart.
origin: Régin (1997).
synonyms: [minimum_distance, inter_distance]
categories: [Sort]
arguments:
  mindist: {type: int, doc: the least distance, variable: true}
  x: {type: 'array[int] of var int', doc: the variables,
    optional: true, absent: 'ub(x) + i * max(ub(mindist), 0)'}
let: {n: length(x)}
restrictions: n < 2 \/ mindist < value_range(x)
root:
  post: std_disjunctive(x, [mindist | i in 1..n])
  when: mindist > 0 /\ n > 1 /\ width(x) + mindist < 1000000
formulations:
  sort:
    category: Sort
    doc: Once sorted, each value is far enough from the next.
    determine:
      s: sort(x)
    test: forall(i in 1..n - 1)(s[i] + mindist <= s[i + 1])
  pairs:
    category: Logic
    doc: Of every two variables, one lies far enough below the other.
    default: true
    test: forall(i, j in 1..n where i < j)(x[i] + mindist <= x[j] \/ x[j] + mindist <= x[i])
size: O(n^2)
examples:
  holds: '3, [8, 1, 12, 4]'
  fails: '3, [8, 1, 6]'
all_solutions:
  instance: '2, [1..4, 1..3, 5..6]'
  solutions:
    - '2, [1, 3, 5]'
    - '2, [1, 3, 6]'
    - '2, [3, 1, 5]'
    - '2, [3, 1, 6]'
    - '2, [4, 1, 6]'
    - '2, [4, 2, 6]'
typical: [mindist > 1, n > 1]
symmetries: [{permute: x}, {translate: x}, {decrease: mindist}]
properties: [{contractible: x}]
usage: Spacing landings on a runway, or the frequencies of nearby transmitters.
phrases:
  - minimum gap between any two values
  - keep values far apart
  - minimum separation or spacing between events
  - frequency assignment without interference
  - runway scheduling
  - tasks of equal length that do not overlap
  - at least d apart from each other
  - not too close together
  - safety distance
known_as: {XCSP3: allDistant}
keywords: [value constraint, decomposition, acyclic, scheduling constraint,
  sort based reformulation, maximum clique, bound-consistency, frequency allocation problem,
  air traffic management]
see_also: {diffn: generalisation, disjunctive: generalisation,
  multi_inter_distance: generalisation, alldifferent_interval: implies,
  soft_alldifferent_var: implies, alldifferent: specialisation, distance: related}
graph_model:
  inputs: x
  generator: CLIQUE(<)
  arc: abs(x[i] - x[j]) >= mindist
  properties: narc = n * (n - 1) div 2
  class: [acyclic, no_loop]
