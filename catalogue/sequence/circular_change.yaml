format: 1
purpose: >-
  Exactly `nchange` variables of `x` stand in the relation `relop` to the next one, where the first
  comes next after the last.
origin: 'A relative of `change`, from the catalogue.'
categories: [PFD, 'Auto(1,2)']
arguments:
  nchange: {type: var int, doc: how many pairs of neighbours count}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  relop: {type: string, doc: the comparison between neighbours}
let: {n: length(x)}
restrictions: nchange in 0..n
function: nchange
formulations:
  automaton:
    category: [PFD, 'Auto(1,2)']
    doc: Reads one pair of neighbours at a time, and counts those that qualify.
    automaton:
      over: i in 1..n
      letters:
        counts: compare(x[i], relop, x[i mod n + 1])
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
    test: nchange = sum(i in 1..n)(compare(x[i], relop, x[i mod n + 1]))
  ring:
    category: Auto(3,2)
    unfold: true
    doc: Keeps the first value, to compare it with the last.
    automaton:
      over: i in 2..n
      letters: {counts: 'compare(latest, relop, x[i])', other: otherwise}
      counters:
        changes: {start: 0, within: 0..i}
        first: {start: 'x[clamp(1)]', within: lb(x)..ub(x)}
        latest: {start: 'x[clamp(1)]', within: lb(x)..ub(x)}
      states:
        reading: {counts: {changes: changes + 1, latest: 'x[i]'}, other: {latest: 'x[i]'}}
    test: nchange = changes + (n > 0 /\ compare(latest, relop, first))
size: O(n)
examples:
  holds: '4, [2, 2, 5, 1, 1, 4], "!="'
  fails: '1, [1, 3, 3], "!="'
all_solutions:
  instance: '2, [1..2, 1..3, 2..3], "!="'
  solutions:
    - '2, [1, 1, 2], "!="'
    - '2, [1, 1, 3], "!="'
    - '2, [1, 2, 2], "!="'
    - '2, [1, 3, 3], "!="'
    - '2, [2, 1, 2], "!="'
    - '2, [2, 2, 3], "!="'
    - '2, [2, 3, 2], "!="'
    - '2, [2, 3, 3], "!="'
typical: [nchange > 0, n > 1, relop = "!="]
symmetries: [{rotate: x}, {translate: x}]
properties:
  - determined: nchange
usage: Counting the changes of shift in a roster that repeats.
picture: sequence
phrases:
  - changes around a ring
  - neighbours at a round table differ
  - switches in a cyclic schedule
keywords: [timetabling constraint, number of changes, cyclic, automaton, automaton with counters,
  circular sliding cyclic(1) constraint network(2), functional dependency,
  pure functional dependency]
see_also: {change: related}
graph_model:
  inputs: x
  generator: CIRCUIT
  arc: compare(x[i], relop, x[j])
  properties: narc = nchange
