format: 1
purpose: >-
  There are exactly `nchange` positions `i` where `x[i]` stands in the relation `relop_x` to `x[i +
  1]`, or `y[i]` in the relation `relop_y` to `y[i + 1]`, or both.
origin: 'A relative of `change`, from the catalogue.'
categories: [PFD, 'Auto(1,4)']
arguments:
  nchange: {type: var int, doc: how many pairs of neighbours count}
  x: {type: 'array[int] of var int', doc: the first item of each pair, optional: true}
  y: {type: 'array[int] of var int', doc: the second item of each pair, optional: true}
  relop_x: {type: string, doc: the comparison between neighbours in `x`}
  relop_y: {type: string, doc: the comparison between neighbours in `y`}
let: {n: length(x)}
requires: length(y) = n
restrictions: [nchange >= 0, nchange < n]
function: nchange
formulations:
  automaton:
    category: [PFD, 'Auto(1,4)']
    doc: Reads one pair of neighbours at a time, and counts those that qualify.
    automaton:
      over: i in 1..n - 1
      letters:
        counts: compare(x[i], relop_x, x[i + 1]) \/ compare(y[i], relop_y, y[i + 1])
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
        compare(x[i], relop_x, x[i + 1]) \/ compare(y[i], relop_y, y[i + 1]))
  woven:
    category: Auto(1,2)
    unfold: true
    doc: Reads the items of `x` and `y` in turn, as one sequence.
    determine:
      word: '[if k = 1 then x[i] else y[i] endif | i in 1..n, k in 1..2]'
    automaton:
      over: i in 1..2 * n - 2
      letters:
        both: compare(word[i], relop_x, word[i + 2]) /\ compare(word[i], relop_y, word[i + 2])
        as_x: compare(word[i], relop_x, word[i + 2]) /\ not compare(word[i], relop_y, word[i + 2])
        as_y: compare(word[i], relop_y, word[i + 2]) /\ not compare(word[i], relop_x, word[i + 2])
        neither: otherwise
      counters:
        changes: {start: 0, within: 0..i}
      states:
        at_x:
          both: {to: counted, changes: changes + 1}
          as_x: {to: counted, changes: changes + 1}
          any: at_y
        at_y:
          both: {to: at_x, changes: changes + 1}
          as_y: {to: at_x, changes: changes + 1}
          any: at_x
        counted: {any: at_x}
    test: nchange = changes
size: O(n)
examples:
  holds: '2, [1, 1, 4, 4], [5, 3, 2, 6], "!=", "<"'
  fails: '2, [1, 2, 2], [1, 2, 2], "!=", "<"'
all_solutions:
  instance: '1, [1..2, 1..2, 2], [1, 1..2, 1..2], "!=", "<"'
  solutions:
    - '1, [1, 1, 2], [1, 1, 1], "!=", "<"'
    - '1, [1, 1, 2], [1, 1, 2], "!=", "<"'
    - '1, [1, 2, 2], [1, 1, 1], "!=", "<"'
    - '1, [1, 2, 2], [1, 2, 1], "!=", "<"'
    - '1, [1, 2, 2], [1, 2, 2], "!=", "<"'
    - '1, [2, 2, 2], [1, 1, 2], "!=", "<"'
    - '1, [2, 2, 2], [1, 2, 1], "!=", "<"'
    - '1, [2, 2, 2], [1, 2, 2], "!=", "<"'
typical: [nchange > 0, n > 1, min(x) < max(x), min(y) < max(y)]
symmetries: [{translate: x}, {translate: y}]
properties:
  - determined: nchange
usage: Counting the set-ups of a machine when a change in either of two settings needs one.
phrases:
  - changes in either of two parallel sequences
keywords: [timetabling constraint, number of changes, pair, automaton, automaton with counters,
  sliding cyclic(2) constraint network(2), acyclic, bipartite, no loop, functional dependency,
  pure functional dependency]
see_also: {change_vectors: generalisation, change: specialisation}
graph_model:
  inputs: x, y
  generator: PATH
  arc: compare(x[i], relop_x, x[j]) \/ compare(y[i], relop_y, y[j])
  properties: narc = nchange
  class: [acyclic, bipartite, no_loop]
