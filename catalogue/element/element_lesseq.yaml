format: 1
purpose: The variable `value` is at most the item of `entries` at position `index`.
origin: 'Ottosson, Thorsteinsson and Hooker (1999).'
categories: ['Auto(0,2)']
arguments:
  index: {type: var int, doc: the position, position_in: entries}
  value: {type: var int, doc: what the item there bounds}
  entries: {type: 'array[int] of int', doc: the table of bounds}
let: {n: length(entries)}
restrictions: index in 1..n
formulations:
  lookup:
    category: GenPat
    doc: Determines the item at the position, then compares it with the value.
    default: true
    determine:
      item: entries[clamp(index)]
    test: value <= item
  automaton:
    category: Auto(0,2)
    doc: Scans the table until it meets the right position with a bound that is kept.
    automaton:
      over: i in 1..n
      letters: {match: 'index = i /\ value <= entries[i]', other: otherwise}
      states:
        searching: {match: found, other: searching}
        found: {any: found}
      accept: found
  positions:
    category: Logic
    doc: If the index is some position, the bound there is kept.
    explains: true
    test: forall(i in 1..n)(index = i -> value <= entries[i])
size: O(n)
examples:
  holds: '2, 3, [8, 5, 4]'
  fails: '3, 5, [8, 5, 4]'
all_solutions:
  instance: '1..3, 3..6, [6, 3, 5]'
  solutions:
    - '1, 3, [6, 3, 5]'
    - '1, 4, [6, 3, 5]'
    - '1, 5, [6, 3, 5]'
    - '1, 6, [6, 3, 5]'
    - '2, 3, [6, 3, 5]'
    - '3, 3, [6, 3, 5]'
    - '3, 4, [6, 3, 5]'
    - '3, 5, [6, 3, 5]'
typical: [n > 1, min(entries) < max(entries)]
symmetries: [{decrease: value}, {increase: entries}, {translate: [value, entries]}]
properties: [{suffix_extensible: entries}]
usage: A load that must stay within the capacity of the chosen machine.
notes: >-
  The catalogue says that values may be renamed freely, which holds only if their order is kept.
phrases:
  - at most the looked-up value
  - profit to be maximised, by index
keywords: [array constraint, data constraint, binary constraint, table, linear programming,
  variable subscript, variable indexing, automaton, automaton without counters,
  reified automaton constraint, centered cyclic(2) constraint network(1), arc-consistency]
see_also: {elem: implied by, element: related, element_greatereq: related,
  element_product: related}
graph_model:
  inputs: ['index, value', entries]
  generator: PRODUCT
  arc: index = j /\ value <= entries[j]
  properties: narc = 1
