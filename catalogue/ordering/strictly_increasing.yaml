format: 1
purpose: Each variable of `x` is greater than the one before it.
origin: KOALOG.
categories: ['Auto(0,2)']
also_takes: strictly_increasing_sets
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
root: {post: std_strictly_increasing(x), when: n > 1}
formulations:
  automaton:
    category: Auto(0,2)
    doc: Accepts as long as every step is a rise.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]'}
      states:
        fine: {rise: fine}
  neighbours:
    category: Logic
    doc: Compares each variable with the next.
    default: true
    explains: true
    test: forall(i in 1..n - 1)(x[i] < x[i + 1])
size: O(n)
examples:
  holds: '[1, 4, 5, 9]'
  fails: '[1, 5, 5, 9]'
all_solutions:
  instance: '[1..3, 1..4, 3..4]'
  solutions:
    - '[1, 2, 3]'
    - '[1, 2, 4]'
    - '[1, 3, 4]'
    - '[2, 3, 4]'
typical: n > 2
symmetries: [{translate: x}]
properties: [{contractible: x}]
usage: Breaking the symmetry between interchangeable variables that must all differ.
notes: It holds on an empty array.
picture: sequence
phrases:
  - ascending with no ties
  - each larger than the last
  - sorted and distinct
known_as: {CPMpy: IncreasingStrict, XCSP3: ordered}
keywords: [decomposition, order constraint, automaton, automaton without counters,
  reified automaton constraint, sliding cyclic(1) constraint network(1), arc-consistency]
see_also: {strictly_decreasing: comparison swapped, golomb: implied by, alldifferent: implies,
  increasing: implies, decreasing: related}
graph_model:
  inputs: x
  generator: PATH
  arc: x[i] < x[j]
  properties: narc = max(n - 1, 0)
  class: [acyclic, bipartite, no_loop]
  note: The published model asks for `n - 1` arcs, which an empty array cannot have.
