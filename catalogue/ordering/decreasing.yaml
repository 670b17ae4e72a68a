format: 1
purpose: Each variable of `x` is at most as large as the one before it.
origin: 'A relative of `increasing`, from the catalogue.'
categories: ['Auto(0,2)']
also_takes: decreasing_sets
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
root: {post: std_decreasing(x), when: n > 1}
formulations:
  automaton:
    category: Auto(0,2)
    doc: Accepts as long as the sequence does not rise.
    automaton:
      over: i in 1..n - 1
      letters: {no_rise: 'x[i] >= x[i + 1]'}
      states:
        fine: {no_rise: fine}
  chain:
    category: Logic
    doc: Each variable is at least the next.
    default: true
    test: forall(i in 1..n - 1)(x[i] >= x[i + 1])
  bounds:
    category: Logic
    doc: A threshold that one variable reaches is reached by the one before it.
    explains: true
    test: forall(i in 2..n, t in dom(x))(x[i] >= t -> x[i - 1] >= t)
size: O(n)
examples:
  holds: '[7, 3, 3, 2]'
  fails: '[4, 5, 2]'
all_solutions:
  instance: '[2..4, 1..3, 2..4]'
  solutions:
    - '[2, 2, 2]'
    - '[3, 2, 2]'
    - '[3, 3, 2]'
    - '[3, 3, 3]'
    - '[4, 2, 2]'
    - '[4, 3, 2]'
    - '[4, 3, 3]'
typical: [n > 2, min(x) < max(x)]
symmetries: [{translate: x}]
properties: [{contractible: x}]
usage: Ordering the loads of identical bins, fullest first.
picture: sequence
phrases:
  - non-increasing
  - a decreasing sequence
  - sorted in descending order
  - never goes up
  - from largest to smallest
  - each is no larger than the previous one
known_as: {CPMpy: Decreasing, XCSP3: ordered}
keywords: [decomposition, order constraint, automaton, automaton without counters,
  reified automaton constraint, sliding cyclic(1) constraint network(1), arc-consistency, acyclic,
  bipartite, no loop]
see_also: {increasing: comparison swapped, all_equal: implied by, strictly_decreasing: implied by,
  multi_global_contiguity: implies, no_peak: implies, no_valley: implies,
  strictly_increasing: related}
graph_model:
  inputs: x
  generator: PATH
  arc: x[i] >= x[j]
  properties: narc = max(n - 1, 0)
  class: [acyclic, bipartite, no_loop]
  note: The published model asks for `n - 1` arcs, which an empty array cannot have.
