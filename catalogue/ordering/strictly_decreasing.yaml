format: 1
purpose: Each variable of `x` is less than the one before it.
origin: 'A relative of `strictly_increasing`, from the catalogue.'
categories: ['Auto(0,2)']
also_takes: strictly_decreasing_sets
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
root: {post: std_strictly_decreasing(x), when: n > 1}
formulations:
  automaton:
    category: Auto(0,2)
    doc: Accepts as long as every step is a fall.
    automaton:
      over: i in 1..n - 1
      letters: {fall: 'x[i] > x[i + 1]'}
      states:
        fine: {fall: fine}
  neighbours:
    category: Logic
    doc: Compares each variable with the next.
    default: true
    explains: true
    test: forall(i in 1..n - 1)(x[i] > x[i + 1])
size: O(n)
examples:
  holds: '[9, 5, 4, 1]'
  fails: '[9, 5, 5, 1]'
all_solutions:
  instance: '[3..4, 1..4, 1..3]'
  solutions:
    - '[3, 2, 1]'
    - '[4, 2, 1]'
    - '[4, 3, 1]'
    - '[4, 3, 2]'
typical: n > 2
symmetries: [{translate: x}]
properties: [{contractible: x}]
usage: Breaking the symmetry between interchangeable variables that must all differ.
notes: It holds on an empty array.
picture: sequence
phrases:
  - descending with no ties
  - each smaller than the last
known_as: {CPMpy: DecreasingStrict, XCSP3: ordered}
keywords: [decomposition, order constraint, automaton, automaton without counters,
  reified automaton constraint, sliding cyclic(1) constraint network(1), arc-consistency]
see_also: {strictly_increasing: comparison swapped, alldifferent: implies, decreasing: implies,
  increasing: related}
graph_model:
  inputs: x
  generator: PATH
  arc: x[i] > x[j]
  properties: narc = max(n - 1, 0)
  class: [acyclic, bipartite, no_loop]
  note: The published model asks for `n - 1` arcs, which an empty array cannot have.
