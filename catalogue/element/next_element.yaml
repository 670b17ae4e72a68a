format: 1
purpose: The first position after `threshold` at which `entries` has the value `val` is `index`.
origin: N. Beldiceanu.
categories: ['Auto(0,4)']
arguments:
  threshold:
    type: var int
    doc: 'the position after which the search starts, which may lie before the table'
    position_in: entries
  index: {type: var int, doc: the position that is found, position_in: entries}
  entries: {type: 'array[int] of var int', doc: the table}
  val: {type: var int, doc: the value that is looked for}
let: {n: length(entries)}
restrictions: [index in 1..n, threshold < index]
function: index
formulations:
  least:
    category: PFD
    doc: Determines the least position that qualifies, or one past the end, then compares it.
    default: true
    determine:
      first: >-
        if n = 0 then 1 else min(i in 1..n)(if i > threshold /\ entries[i] = val then i else n + 1
        endif) endif
    test: index = first /\ first <= n
  automaton:
    category: Auto(0,4)
    unfold: true
    doc: Scans the table, and accepts if the first position that qualifies is the index.
    automaton:
      over: i in 1..n
      letters:
        here: i > threshold /\ entries[i] = val /\ index = i
        elsewhere: i > threshold /\ entries[i] = val /\ index != i
        other: otherwise
      states:
        searching: {here: found, other: searching}
        found: {any: found}
      accept: found
size: O(n)
examples:
  holds: '2, 4, [7, 7, 3, 7, 7], 7'
  fails: '2, 5, [7, 7, 3, 7, 7], 7'
all_solutions:
  instance: '0..2, 1..3, [4..5, 4, 5], 4..5'
  solutions:
    - '0, 1, [4, 4, 5], 4'
    - '0, 1, [5, 4, 5], 5'
    - '0, 2, [5, 4, 5], 4'
    - '0, 3, [4, 4, 5], 5'
    - '1, 2, [4, 4, 5], 4'
    - '1, 2, [5, 4, 5], 4'
    - '1, 3, [4, 4, 5], 5'
    - '1, 3, [5, 4, 5], 5'
    - '2, 3, [4, 4, 5], 5'
    - '2, 3, [5, 4, 5], 5'
typical: [n > 1, min(entries) < max(entries)]
symmetries: [{rename_values: [entries, val]}]
properties: [{determined: index}, {suffix_extensible: entries}]
usage: Finding the next day on which a roster has a given shift.
phrases:
  - next occurrence of a value after a position
  - find the first index of a value
keywords: [data constraint, minimum, table, automaton, automaton without counters,
  reified automaton constraint, centered cyclic(3) constraint network(1), derived collection]
see_also: {minimum_greater_than: related, next_greater_element: related}
graph_model:
  inputs: ['threshold, val', entries]
  generator: PRODUCT
  arc: threshold < j /\ val = entries[j]
  properties: narc > 0
  sets:
    successors: index = min(j in successors)(j)
