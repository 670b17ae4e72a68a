format: 1
purpose: >-
  The values 0 to `cycle_length - 1` follow each other in a cycle. At exactly `nchange` positions of
  `x`, the value that follows `x[i]` in the cycle stands in the relation `relop` to `x[i + 1]`.
origin: 'A relative of `change`, from the catalogue.'
categories: [PFD, 'Auto(1,2)']
arguments:
  nchange: {type: var int, doc: how many pairs of neighbours count}
  cycle_length: {type: int, doc: the number of values in the cycle}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  relop: {type: string, doc: how the value that is due is compared with the next one}
let: {n: length(x)}
requires: cycle_length > 0
restrictions: [nchange >= 0, nchange < n, 'forall(i in 1..n)(x[i] in 0..cycle_length - 1)']
function: nchange
formulations:
  automaton:
    category: [PFD, 'Auto(1,2)']
    unfold: true
    doc: Reads one pair of neighbours at a time, and counts those that qualify.
    automaton:
      over: i in 1..n - 1
      letters:
        counts: compare(x[i] + 1 - cycle_length * (x[i] = cycle_length - 1), relop, x[i + 1])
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
    test: >-
      nchange = sum(i in 1..n - 1)(
        compare(x[i] + 1 - cycle_length * (x[i] = cycle_length - 1), relop, x[i + 1]))
size: O(n)
examples:
  holds: '2, 3, [1, 2, 0, 2, 0, 0], "!="'
  fails: '1, 3, [1, 2, 0], "!="'
all_solutions:
  instance: '1, 3, [0..2, 0..2, 1], "!="'
  solutions:
    - '1, 3, [0, 0, 1], "!="'
    - '1, 3, [0, 1, 1], "!="'
    - '1, 3, [1, 0, 1], "!="'
    - '1, 3, [1, 2, 1], "!="'
typical: [nchange > 0, n > 1, relop = "!="]
properties:
  - determined: nchange
usage: Counting the breaks in a rotation of morning, evening and night shifts.
notes: >-
  The catalogue says that `x` may be rotated, but the last variable is not compared with the first.
picture: sequence
phrases:
  - breaks in a fixed rotation
  - forward rotation of shifts
keywords: [timetabling constraint, number of changes, cyclic, automaton, automaton with counters,
  sliding cyclic(1) constraint network(2), acyclic, bipartite, no loop, functional dependency,
  pure functional dependency]
see_also: {cyclic_change_joker: implies, change: related}
graph_model:
  inputs: x
  generator: PATH
  arc: compare((x[i] + 1) mod cycle_length, relop, x[j])
  properties: narc = nchange
  class: [acyclic, bipartite, no_loop]
