format: 1
purpose: Exactly `nchange` variables of `x` stand in the relation `relop` to the next one.
origin: CHIP.
synonyms: [nbchanges, similarity]
categories: [PFD, 'Auto(1,2)']
arguments:
  nchange: {type: var int, doc: how many pairs of neighbours count}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  relop: {type: string, doc: the comparison between neighbours}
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
        counts: compare(x[i], relop, x[i + 1])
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
    test: nchange = sum(i in 1..n - 1)(compare(x[i], relop, x[i + 1]))
size: O(n)
examples:
  holds: '3, [2, 2, 5, 1, 1, 4], "!="'
  fails: '2, [1, 3, 3], "<"'
all_solutions:
  instance: '1, [1..2, 1..3, 2..3], "!="'
  solutions:
    - '1, [1, 1, 2], "!="'
    - '1, [1, 1, 3], "!="'
    - '1, [1, 2, 2], "!="'
    - '1, [1, 3, 3], "!="'
    - '1, [2, 2, 3], "!="'
    - '1, [2, 3, 3], "!="'
typical: [nchange > 0, n > 1, relop = "!="]
symmetries: [{translate: x}]
properties:
  - determined: nchange
  - {contractible: x, when: nchange = 0 /\ relop != "="}
usage: Counting the changes of shift in a roster, or of product on a machine.
picture: sequence
phrases:
  - number of changes between neighbours
  - count the switches, changeovers or transitions
  - adjacent values differ
  - no two consecutive are equal
  - number of setups
  - ascents or descents
  - how often a value differs from the previous one
  - minimise switching from one day to the next
keywords: [timetabling constraint, number of changes, automaton, automaton with counters,
  sliding cyclic(1) constraint network(2), Berge-acyclic constraint network,
  non-deterministic automaton, acyclic, bipartite, no loop, dynamic programming,
  functional dependency, pure functional dependency]
see_also: {change_pair: generalisation, change_vectors: generalisation,
  distance_change: shift of concept, longest_change: shift of concept, change_partition: related,
  circular_change: related, cyclic_change: related, cyclic_change_joker: related}
graph_model:
  inputs: x
  generator: PATH
  arc: compare(x[i], relop, x[j])
  properties: narc = nchange
  class: [acyclic, bipartite, no_loop]
