format: 1
purpose: >-
  The item of `entries` at position `index` is `value`. This is `element` with its arguments in
  another order.
origin: 'A relative of `element`, from the catalogue.'
synonyms: [nth, array, element]
categories: [PFD, 'Auto(0,3)']
arguments:
  index: {type: var int, doc: the position, position_in: entries}
  value: {type: var int, doc: the item at that position, one_of: entries}
  entries: {type: 'array[int] of var int', doc: the table}
let: {n: length(entries)}
restrictions: index in 1..n
function: value
formulations:
  lookup:
    category: PFD
    doc: Determines the item at the position, then compares it with the value.
    default: true
    determine:
      item: entries[clamp(index)]
    test: value = item
  automaton:
    category: Auto(0,3)
    doc: Scans the table until it meets the right value at the right position.
    automaton:
      over: i in 1..n
      letters: {match: 'index = i /\ entries[i] = value', other: otherwise}
      states:
        searching: {match: found, other: searching}
        found: {any: found}
      accept: found
  values:
    category: Logic
    doc: If the index is some position, the item there and the value agree on every integer.
    explains: true
    test: >-
      forall(i in 1..n, t in dom(entries) union dom(value))(
        index = i -> (entries[i] = t <-> value = t))
size: O(n)
examples:
  holds: '2, 9, [3, 9, 6, 3]'
  fails: '1, 9, [3, 9]'
all_solutions:
  instance: '1..3, 2..3, [1..2, 3, 3..4]'
  solutions:
    - '1, 2, [2, 3, 3]'
    - '1, 2, [2, 3, 4]'
    - '2, 3, [1, 3, 3]'
    - '2, 3, [1, 3, 4]'
    - '2, 3, [2, 3, 3]'
    - '2, 3, [2, 3, 4]'
    - '3, 3, [1, 3, 3]'
    - '3, 3, [2, 3, 3]'
typical: [n > 1, min(entries) < max(entries)]
symmetries: [{rename_values: [value, entries]}]
properties: [{determined: value}, {suffix_extensible: entries}]
usage: Looking up a variable by a position that is itself a decision.
phrases:
  - array lookup with the value before the array
keywords: [array constraint, data constraint, table, functional dependency,
  pure functional dependency, variable indexing, variable subscript, disjunction,
  assignment to the same set of values, sequence dependent set-up, automaton,
  automaton without counters, reified automaton constraint,
  centered cyclic(2) constraint network(1), arc-consistency, zebra puzzle,
  labelling by increasing cost, regret based heuristics]
see_also: {element: implied by, element_greatereq: implies, element_lesseq: implies,
  elements: implies, elem_from_to: related, element_matrix: related, element_product: related}
graph_model:
  inputs: ['index, value', entries]
  generator: PRODUCT
  arc: index = j /\ value = entries[j]
  properties: narc = 1
