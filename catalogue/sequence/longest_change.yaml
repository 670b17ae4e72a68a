format: 1
purpose: >-
  The longest stretch of `x` in which each variable stands in the relation `relop` to the next has
  `size` variables. If no two neighbours stand in that relation, `size` is 0.
origin: 'A relative of `change`, from the catalogue.'
categories: [PFD, 'Auto(2,2)']
arguments:
  size: {type: var int, doc: the length of the longest stretch}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  relop: {type: string, doc: the comparison between neighbours}
let: {n: length(x)}
restrictions: size in 0..n
function: size
formulations:
  automaton:
    category: [PFD, 'Auto(2,2)']
    doc: Keeps the length of the current stretch and the best length so far.
    automaton:
      over: i in 1..n - 1
      letters: {goes_on: 'compare(x[i], relop, x[i + 1])', breaks: otherwise}
      counters:
        best: {start: 0, within: 0..i + 1}
        current: {start: 1, within: 1..i + 1}
      states:
        reading:
          goes_on: {best: 'max(best, current + 1)', current: current + 1}
          breaks: {current: 1}
    test: size = best
size: O(n)
examples:
  holds: '3, [5, 5, 2, 6, 6, 1], "!="'
  fails: '2, [1, 2, 3], "<"'
all_solutions:
  instance: '2..3, [1..2, 1..3, 2], "<"'
  solutions:
    - '2, [1, 1, 2], "<"'
    - '2, [1, 2, 2], "<"'
    - '2, [1, 3, 2], "<"'
    - '2, [2, 1, 2], "<"'
    - '2, [2, 3, 2], "<"'
typical: [n > 1, size > 1]
symmetries: [{translate: x}]
properties: [{determined: size}]
usage: Bounding how long a price keeps rising, or how long a machine switches product at every step.
picture: sequence
phrases:
  - longest run of equal, rising or changing values
  - longest streak
keywords: [timetabling constraint, automaton, automaton with counters, reverse of a constraint,
  glue matrix, sliding cyclic(1) constraint network(3), functional dependency,
  pure functional dependency]
see_also: {change: root concept}
graph_model:
  inputs: x
  generator: PATH
  arc: compare(x[i], relop, x[j])
  properties: max_ncc = size
  class: [acyclic, bipartite, no_loop]
