format: 1
purpose: The item of `entries` at position `index` is `value`.
origin: Van Hentenryck and Carillon (1988).
synonyms: [nth, element_var, array]
categories: [PFD, 'Auto(0,3)']
arguments:
  index: {type: var int, doc: the position, position_in: entries}
  entries: {type: 'array[int] of var int', doc: the table}
  value: {type: var int, doc: the item at that position, one_of: entries}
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
    published: >-
      The published rules have "for all" where one position and one value are enough, so they hardly
      ever fire.
    test: >-
      forall(i in 1..n, t in dom(entries) union dom(value))(
        index = i -> (entries[i] = t <-> value = t))
size: O(n)
examples:
  holds: '3, [8, 5, 4, 5], 4'
  fails: '1, [8, 5], 5'
all_solutions:
  instance: '1..3, [4, 4..5, 6], 5..6'
  solutions:
    - '2, [4, 5, 6], 5'
    - '3, [4, 4, 6], 6'
    - '3, [4, 5, 6], 6'
typical: n > 1
symmetries: [{rename_values: [entries, value]}]
properties: [{determined: value}, {suffix_extensible: entries}]
usage: Looking up a cost, a duration or another variable by a position that is itself a decision.
phrases:
  - array lookup
  - index an array with a variable
  - select the nth item
  - cost or price of the chosen option
  - variable subscript
  - table lookup
  - value at a position that is a decision
  - get the ith entry of a list
  - x[i] with unknown i
  - map a choice to its attribute
known_as: {CPMpy: Element, XCSP3: element, CP-SAT: AddElement}
keywords: [core, array constraint, data constraint, table, functional dependency,
  pure functional dependency, variable indexing, variable subscript, disjunction,
  assignment to the same set of values, sequence dependent set-up, automaton,
  automaton without counters, reified automaton constraint,
  centered cyclic(2) constraint network(1), derived collection, arc-consistency, zebra puzzle,
  labelling by increasing cost, regret based heuristics]
see_also: {cond_lex_cost: generalisation, elem: implied by, elements: system of constraints}
graph_model:
  inputs: ['index, value', entries]
  generator: PRODUCT
  arc: index = j /\ value = entries[j]
  properties: narc = 1
