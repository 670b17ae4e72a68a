format: 1
purpose: No two variables of `x` take the same value.
origin: Lauriere (1978).
synonyms: [alldiff, alldistinct, distinct, bound_alldifferent, bound_alldiff, bound_distinct, rel]
categories: [Sort]
also_as: all_different
arguments:
  x: {type: 'array[int] of var int', doc: the variables that must differ,
    optional: true, absent: ub(x) + i}
let: {n: length(x)}
root: std_all_different(x)
formulations:
  sort:
    category: Sort
    doc: Once sorted, distinct values increase strictly.
    determine:
      s: sort(x)
    test: forall(i in 1..n - 1)(s[i] < s[i + 1])
  pairs:
    category: Logic
    doc: Every two variables differ, which takes as many values as there are variables.
    default: true
    test: forall(i, j in 1..n where i < j)(x[i] != x[j]) /\ n <= card(dom(x))
    measures: forall(i, j in 1..n where i < j)(x[i] != x[j])
  values:
    category: Logic
    doc: Each value is taken at most once.
    explains: true
    published: >-
      The published rule needs all other variables to take the value, where one is enough, so it
      hardly ever fires.
    test: forall(t in dom(x))(sum(i in 1..n)(x[i] = t) <= 1)
size: O(n^2)
examples:
  holds: '[4, 1, 7]'
  fails: '[4, 1, 4]'
all_solutions:
  instance: '[1..2, 1..2, {1, 4}]'
  solutions:
    - '[1, 2, 4]'
    - '[2, 1, 4]'
typical: n > 2
symmetries: [{permute: x}, {rename_values: x}]
properties: [{contractible: x}]
usage: Giving each task its own worker, or each cell of a row its own digit.
phrases:
  - all different
  - pairwise distinct values
  - no duplicates or repeats
  - each value used at most once
  - unique assignment
  - no two people get the same slot, room or seat
  - one to one, injective
  - sudoku, latin square, n-queens
  - no clash or double booking
  - nobody appears twice
  - no two can be equal
  - everyone has a different number
  - each letter stands for a different digit
  - nothing is chosen more than once
  - no two share a value
known_as: {CPMpy: AllDifferent, XCSP3: allDifferent, CP-SAT: AddAllDifferent}
keywords: [core, system of constraints, value constraint, permutation, all different, disequality,
  sort based reformulation, bipartite matching, bipartite matching in convex bipartite graphs,
  convex bipartite graph, flow, maximum clique, n-Amazons, n-queens, Costas arrays, Euler knight,
  Golomb ruler, magic hexagon, magic square, zebra puzzle, Sudoku, graph colouring, Hall interval,
  arc-consistency, bound-consistency, automaton, automaton with array of counters, one_succ, SAT,
  DFS-bottleneck, entailment]
see_also: {circuit: implied by, cycle: implied by, minimum_weight_alldifferent: cost variant,
  weighted_partial_alldiff: cost variant, all_min_dist: generalisation,
  alldifferent_between_sets: generalisation, alldifferent_cst: generalisation,
  alldifferent_interval: generalisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: max_nscc <= 1
  class: one_succ
