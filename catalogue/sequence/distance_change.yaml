format: 1
purpose: >-
  There are exactly `dist` positions `i` where just one of `x` and `y` has its item `i` in the
  relation `relop` to its next item.
origin: 'A relative of `change`, from the catalogue.'
synonyms: [distance]
categories: [PFD, 'Auto(1,4)']
arguments:
  dist: {type: var int, doc: how many pairs of neighbours count}
  x: {type: 'array[int] of var int', doc: the first sequence, optional: true, absent: nearest}
  y: {type: 'array[int] of var int', doc: the second sequence, optional: true, absent: nearest}
  relop: {type: string, doc: the comparison between neighbours}
let: {n: length(x)}
requires: length(y) = n
restrictions: [dist >= 0, dist < n]
function: dist
formulations:
  automaton:
    category: [PFD, 'Auto(1,4)']
    doc: Reads one pair of neighbours at a time, and counts those that qualify.
    automaton:
      over: i in 1..n - 1
      letters:
        counts: compare(x[i], relop, x[i + 1]) xor compare(y[i], relop, y[i + 1])
        other: otherwise
      counters:
        changes: {start: 0, within: 0..i}
      states:
        reading: {counts: {changes: changes + 1}, other: reading}
    test: dist = changes
  sum:
    category: PFD
    doc: Adds up the pairs that qualify.
    default: true
    test: >-
      dist = sum(i in 1..n - 1)(
        compare(x[i], relop, x[i + 1]) xor compare(y[i], relop, y[i + 1]))
  woven:
    category: Auto(1,2)
    unfold: true
    doc: Reads the items of `x` and `y` in turn, as one sequence.
    determine:
      word: '[if k = 1 then x[i] else y[i] endif | i in 1..n, k in 1..2]'
    automaton:
      over: i in 1..2 * n - 2
      letters: {holds: 'compare(word[i], relop, word[i + 2])', fails: otherwise}
      counters:
        changes: {start: 0, within: 0..i}
      states:
        at_x: {holds: x_holds, fails: x_fails}
        x_holds: {holds: at_x, fails: {to: at_x, changes: changes + 1}}
        x_fails: {holds: {to: at_x, changes: changes + 1}, fails: at_x}
    test: dist = changes
size: O(n)
examples:
  holds: '2, [1, 1, 4, 4, 2], [5, 3, 2, 2, 2], "!="'
  fails: '1, [1, 2, 2], [4, 3, 3], "!="'
all_solutions:
  instance: '2, [1..2, 1..2, 2], [1, 1..2, 1..2], "!="'
  solutions:
    - '2, [1, 1, 2], [1, 2, 2], "!="'
    - '2, [1, 2, 2], [1, 1, 2], "!="'
    - '2, [2, 1, 2], [1, 1, 1], "!="'
    - '2, [2, 2, 2], [1, 2, 1], "!="'
typical: [dist > 0, n > 1, relop = "!="]
symmetries: [{swap: [x, y]}, {translate: x}, {translate: y}]
properties:
  - determined: dist
usage: Measuring how far a repaired roster has moved its changes of shift.
phrases:
  - two sequences change at different places
keywords: [proximity constraint, automaton, automaton with counters,
  sliding cyclic(2) constraint network(2), functional dependency, pure functional dependency]
see_also: {change: root concept, distance_between: related}
graph_model:
  inputs: x, y
  generator: PATH
  arc: compare(x[i], relop, x[j]) xor compare(y[i], relop, y[j])
  properties: narc = dist
  note: >-
    The catalogue builds one graph for `x` and one for `y`, and takes their distance. This graph
    holds the arcs in which those two differ.
