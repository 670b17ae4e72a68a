format: 1
purpose: The variable `v` takes one of `values`.
origin: Domain definition.
synonyms: [dom, in_set, member]
categories: ['Auto(0,1)']
arguments:
  v: {type: var int, doc: the variable}
  values: {type: set of int, doc: the values allowed}
formulations:
  member:
    category: RSC
    doc: Solvers reify membership of a fixed set themselves.
    default: true
    explains: true
    test: v in values
  automaton:
    category: Auto(0,1)
    doc: Scans the values until it meets `v`.
    determine:
      listed: '[t | t in values]'
    automaton:
      over: i in 1..length(listed)
      letters: {match: 'v = listed[i]', other: otherwise}
      states:
        searching: {match: found, other: searching}
        found: {any: found}
      accept: found
size: O(1)
examples:
  holds: '5, {2, 5, 9}'
  fails: '4, {2, 5, 9}'
all_solutions:
  instance: '1..6, {2, 3, 5, 9}'
  solutions:
    - '2, {2, 3, 5, 9}'
    - '3, {2, 3, 5, 9}'
    - '5, {2, 3, 5, 9}'
typical: card(values) > 1
symmetries: [{rename_values: [v, values]}]
usage: Limiting a job to the machines that can do it.
phrases:
  - variable takes one of a list of values
  - allowed values
  - belongs to a fixed set
known_as: {CPMpy: InDomain}
keywords: [value constraint, unary constraint, included, domain definition, automaton,
  automaton without counters, reified automaton constraint,
  centered cyclic(1) constraint network(1), derived collection, arc-consistency]
see_also: {maximum: implied by, minimum: implied by, between_min_max: implies, not_in: negation,
  domain: related, in_interval: related, in_same_partition: related, in_set: related}
graph_model:
  inputs: [v, values]
  generator: PRODUCT
  arc: v = j
  properties: narc = 1
