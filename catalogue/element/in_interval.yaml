format: 1
purpose: The variable `v` lies between `low` and `up`, both included.
origin: Domain definition.
synonyms: [dom, in]
categories: ['Auto(0,1)']
arguments:
  v: {type: var int, doc: the variable}
  low: {type: int, doc: the least value allowed, variable: true}
  up: {type: int, doc: the greatest value allowed, variable: true}
formulations:
  bounds:
    category: Logic
    doc: The variable keeps both bounds.
    default: true
    explains: true
    test: v >= low /\ v <= up
  automaton:
    category: Auto(0,1)
    doc: Reads one letter, which says whether the variable is inside.
    automaton:
      over: i in 1..1
      letters: {inside: v >= low /\ v <= up}
      states:
        fine: {inside: fine}
size: O(1)
examples:
  holds: '4, 2, 7'
  fails: '8, 2, 7'
all_solutions:
  instance: '0..6, 2, 4'
  solutions:
    - '2, 2, 4'
    - '3, 2, 4'
    - '4, 2, 4'
typical: [low < v, v < up]
symmetries: [{decrease: low}, {increase: up}, {translate: [v, low, up]}]
usage: A delivery window. Reified, it says whether the delivery is on time.
phrases:
  - variable between two bounds
  - within a range or time window
keywords: [value constraint, unary constraint, interval, domain definition, automaton,
  automaton without counters, reified automaton constraint, Berge-acyclic constraint network,
  derived collection, arc-consistency]
see_also: {in_interval_reified: generalisation, in_intervals: generalisation,
  in_set: generalisation, domain: related, in: related}
graph_model:
  inputs: [v, 'low, up']
  generator: PRODUCT
  arc: low <= v /\ v <= up
  properties: narc = 1
