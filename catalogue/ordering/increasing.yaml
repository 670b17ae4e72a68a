format: 1
purpose: Each variable of `x` is at least as large as the one before it.
origin: KOALOG.
categories: ['Auto(0,2)']
also_takes: increasing_sets
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
root: {post: std_increasing(x), when: n > 1}
formulations:
  automaton:
    category: Auto(0,2)
    doc: Accepts as long as the sequence does not fall.
    automaton:
      over: i in 1..n - 1
      letters: {no_fall: 'x[i] <= x[i + 1]'}
      states:
        fine: {no_fall: fine}
  chain:
    category: Logic
    doc: Each variable is at most the next.
    default: true
    test: forall(i in 1..n - 1)(x[i] <= x[i + 1])
  bounds:
    category: Logic
    doc: A threshold that one variable reaches is reached by the next.
    explains: true
    test: forall(i in 2..n, t in dom(x))(x[i - 1] >= t -> x[i] >= t)
size: O(n)
examples:
  holds: '[2, 3, 3, 7]'
  fails: '[2, 5, 4]'
all_solutions:
  instance: '[2..4, 1..3, 2..4]'
  solutions:
    - '[2, 2, 2]'
    - '[2, 2, 3]'
    - '[2, 2, 4]'
    - '[2, 3, 3]'
    - '[2, 3, 4]'
    - '[3, 3, 3]'
    - '[3, 3, 4]'
typical: [n > 2, min(x) < max(x)]
symmetries: [{translate: x}]
properties: [{contractible: x}]
usage: Breaking the symmetry between interchangeable variables.
picture: sequence
phrases:
  - non-decreasing
  - an increasing sequence
  - sorted in ascending order
  - monotone
  - never goes down
  - order identical items to break symmetry
  - array is ordered from smallest to largest
  - each is at least the previous one
  - chronological order
known_as: {CPMpy: Increasing, XCSP3: ordered}
keywords: [decomposition, order constraint, automaton, automaton without counters,
  reified automaton constraint, sliding cyclic(1) constraint network(1), arc-consistency]
see_also: {decreasing: comparison swapped, all_equal: implied by,
  increasing_global_cardinality: implied by, increasing_nvalue: implied by,
  increasing_sum: implied by, strictly_increasing: implied by, multi_global_contiguity: implies,
  no_peak: implies}
graph_model:
  inputs: x
  generator: PATH
  arc: x[i] <= x[j]
  properties: narc = max(n - 1, 0)
  class: [acyclic, bipartite, no_loop]
  note: The published model asks for `n - 1` arcs, which an empty array cannot have.
