format: 1
purpose: >-
  The variable of `x` at position `pos` is not 0, and exactly `ith` - 1 variables before it are not
  0 either.
origin: N. Beldiceanu.
categories: ['Auto(2,1)']
arguments:
  ith: {type: int, doc: 'which of the values other than 0 is meant, counting from 1'}
  pos: {type: var int, doc: its position, position_in: x}
  x: {type: 'array[int] of var int', doc: the sequence}
let: {n: length(x)}
requires: ith >= 1
restrictions: pos in ith..n
function: pos
formulations:
  automaton:
    category: Auto(2,1)
    doc: Counts the values other than 0 until there are `ith`, and the positions that this takes.
    automaton:
      over: i in 1..n
      letters:
        counts: found < ith /\ x[i] != 0
        zero: found < ith /\ x[i] = 0
        beyond: otherwise
      counters:
        found: {start: 0, within: '0..min(i, ith)'}
        steps: {start: 0, within: 0..i}
      states:
        reading:
          counts: {found: found + 1, steps: steps + 1}
          zero: {steps: steps + 1}
          beyond: reading
    test: pos = steps /\ found = ith
size: O(n)
examples:
  holds: '2, 4, [0, 7, 0, 3, 5]'
  fails: ['2, 5, [0, 7, 0, 3, 5]', '2, 3, [0, 7, 0]']
all_solutions:
  instance: '2, 2..4, [0..1, 0..1, {0, 2}, 3]'
  solutions:
    - '2, 2, [1, 1, 0, 3]'
    - '2, 2, [1, 1, 2, 3]'
    - '2, 3, [0, 1, 2, 3]'
    - '2, 3, [1, 0, 2, 3]'
    - '2, 4, [0, 0, 2, 3]'
    - '2, 4, [0, 1, 0, 3]'
    - '2, 4, [1, 0, 0, 3]'
typical: [n > 1, min(x) < max(x), 'exists(i in 1..n)(x[i] = 0)']
symmetries: [{replace: x, keeping: item = 0}]
properties: [{determined: pos}, {suffix_extensible: x}]
usage: Finding the date of the second or third delivery in a plan.
picture: sequence
phrases:
  - position of the kth nonzero entry
  - index of the first true
keywords: [data constraint, table, joker value, automaton, automaton with counters,
  alpha-acyclic constraint network(3)]
see_also: {first_value_diff_0: related, next_element: related, among_diff_0: related}
