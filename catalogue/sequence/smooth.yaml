format: 1
purpose: Exactly `nchange` pairs of neighbours in `x` differ by more than `tolerance`.
origin: 'A relative of `change`, from the catalogue.'
categories: [PFD, 'Auto(1,2)']
arguments:
  nchange: {type: var int, doc: how many pairs of neighbours count}
  tolerance: {type: int, doc: the largest difference that does not count, variable: true}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
restrictions: [nchange >= 0, nchange < n]
function: nchange
formulations:
  automaton:
    category: [PFD, 'Auto(1,2)']
    unfold: true
    doc: Reads one pair of neighbours at a time, and counts those that qualify.
    automaton:
      over: i in 1..n - 1
      letters:
        counts: abs(x[i] - x[i + 1]) > tolerance
        other: otherwise
      counters:
        changes: {start: 0, within: 0..i}
      states:
        reading: {counts: {changes: changes + 1}, other: reading}
    test: nchange = changes
  sum:
    category: PFD
    doc: Adds up the pairs that qualify.
    default: true
    test: nchange = sum(i in 1..n - 1)(abs(x[i] - x[i + 1]) > tolerance)
size: O(n)
examples:
  holds: '2, 2, [1, 3, 7, 6, 6, 2]'
  fails: '1, 2, [1, 3, 5]'
all_solutions:
  instance: '1, 1, [1..3, 1..4, 2]'
  solutions:
    - '1, 1, [1, 3, 2]'
    - '1, 1, [3, 1, 2]'
    - '1, 1, [3, 4, 2]'
typical: [nchange > 0, n > 1, tolerance > 0]
symmetries: [{reverse: x}, {translate: x}]
properties:
  - determined: nchange
  - {prefix_contractible: x, when: nchange = 0}
  - {suffix_contractible: x, when: nchange = 0}
usage: Limiting the number of abrupt changes in a production level.
picture: sequence
phrases:
  - count the big jumps between neighbours
  - limit the difference between consecutive values
  - gradual change
  - ramp rate
  - ramp up or down by at most a step
  - neighbouring values differ by at most a tolerance
  - no sudden jumps
keywords: [timetabling constraint, number of changes, automaton, automaton with counters,
  glue matrix, non-deterministic automaton, sliding cyclic(1) constraint network(2),
  Berge-acyclic constraint network, non-deterministic automaton, dynamic programming, n-Amazons,
  functional dependency, pure functional dependency]
see_also: {change: related, distance: related}
graph_model:
  inputs: x
  generator: PATH
  arc: abs(x[i] - x[j]) > tolerance
  properties: narc = nchange
