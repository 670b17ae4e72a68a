format: 1
purpose: No two variables of `x` take the same value, unless that value is 0.
origin: 'A relative of `alldifferent`, from the catalogue.'
synonyms: [alldiff_except_0, alldistinct_except_0]
categories: [Sort]
also_as: all_different_except_0
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: 0}
let: {n: length(x)}
root:
  post: std_alldifferent_except_0(x)
  when: n > 1 /\ width(x) <= 1000
formulations:
  sort:
    category: Sort
    doc: Once sorted, only zeros equal their neighbour.
    determine:
      s: sort(x)
    test: forall(i in 1..n - 1)(s[i] = 0 \/ s[i] < s[i + 1])
  pairs:
    category: Logic
    doc: Every two variables differ or are 0.
    default: true
    test: forall(i, j in 1..n where i < j)(x[i] = 0 \/ x[j] = 0 \/ x[i] != x[j])
  values:
    category: Logic
    doc: Each value other than 0 is taken at most once.
    default: true
    when: width(x) <= n
    explains: true
    test: forall(t in dom(x) where t != 0)(sum(i in 1..n)(x[i] = t) <= 1)
size: O(n^2)
examples:
  holds: '[4, 0, 7, 0, 2]'
  fails: '[4, 0, 4]'
all_solutions:
  instance: '[0..1, 0..2, 1..2]'
  solutions:
    - '[0, 0, 1]'
    - '[0, 0, 2]'
    - '[0, 1, 2]'
    - '[0, 2, 1]'
    - '[1, 0, 2]'
typical: [n > 2, sum(v in x)(v = 0) >= 2]
symmetries: [{permute: x}, {negate: x}]
properties: [{contractible: x}]
usage: Giving tasks distinct workers, where 0 means that a task is left undone.
phrases:
  - all different except zero
  - no duplicates, ignoring empty or unassigned slots
  - optional assignment where 0 means none
  - nonzero values are unique
  - each item is used at most once, and may be left out
  - distinct unless unused
known_as: {CPMpy: AllDifferentExcept0}
keywords: [value constraint, relaxation, joker value, all different, bipartite matching,
  sort based reformulation, automaton, automaton with array of counters, one_succ, arc-consistency]
see_also: {weighted_partial_alldiff: cost variant, alldifferent: hard version,
  multi_global_contiguity: implies}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] != 0 /\ x[i] = x[j]
  properties: max_nscc <= 1
  class: one_succ
