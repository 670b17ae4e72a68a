format: 1
purpose: The variable `v` takes none of `values`.
origin: The catalogue.
categories: ['Auto(0,1)']
arguments:
  v: {type: var int, doc: the variable}
  values: {type: set of int, doc: the values forbidden}
formulations:
  member:
    category: RSC
    doc: Solvers reify membership of a fixed set themselves.
    default: true
    explains: true
    test: not (v in values)
  automaton:
    category: Auto(0,1)
    doc: Accepts as long as each value differs from `v`.
    determine:
      listed: '[t | t in values]'
    automaton:
      over: i in 1..length(listed)
      letters: {differs: 'v != listed[i]'}
      states:
        fine: {differs: fine}
size: O(1)
examples:
  holds: '4, {2, 5, 9}'
  fails: '5, {2, 5, 9}'
all_solutions:
  instance: '1..6, {2, 3, 5, 9}'
  solutions:
    - '1, {2, 3, 5, 9}'
    - '4, {2, 3, 5, 9}'
    - '6, {2, 3, 5, 9}'
typical: card(values) > 1
symmetries: [{rename_values: [v, values]}]
usage: Keeping an appointment off the holidays.
phrases:
  - variable avoids some values
  - forbidden or excluded values
keywords: [value constraint, unary constraint, excluded, disequality, domain definition, automaton,
  automaton without counters, reified automaton constraint,
  centered cyclic(1) constraint network(1), derived collection, arc-consistency, entailment]
see_also: {in: negation}
graph_model:
  inputs: [v, values]
  generator: PRODUCT
  arc: v = j
  properties: narc = 0
