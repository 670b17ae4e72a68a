format: 1
purpose: At least `low` and at most `up` variables of `x` take a value in `values`.
origin: Beldiceanu and Contejean (1994).
categories: ['Auto(1,1)']
arguments:
  low: {type: int, doc: the least count, variable: true}
  up: {type: int, doc: the greatest count, variable: true}
  x: {type: 'array[int] of var int', doc: the variables,
    optional: true, absent: 'ub([t | t in values]) + 1'}
  values: {type: set of int, doc: the values that count}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(1,1)
    doc: Reads the variables in turn, and counts those that take one of the values.
    automaton:
      over: i in 1..n
      letters: {hit: 'x[i] in values', miss: otherwise}
      counters:
        hits: {start: 0, within: 0..i}
      states:
        counting: {hit: {hits: hits + 1}, miss: counting}
    test: hits in low..up
  sum:
    category: Logic
    doc: One sum counts the variables that take one of the values.
    default: true
    test: low <= sum(i in 1..n)(x[i] in values) /\ sum(i in 1..n)(x[i] in values) <= up
size: O(n)
examples:
  holds: '1, 3, [4, 9, 2, 1, 5], {2, 4, 8}'
  fails: '0, 1, [4, 9, 2], {2, 4}'
all_solutions:
  instance: '1, 2, [1..2, 2..3, 3..4], {2, 4}'
  solutions:
    - '1, 2, [1, 2, 3], {2, 4}'
    - '1, 2, [1, 2, 4], {2, 4}'
    - '1, 2, [1, 3, 4], {2, 4}'
    - '1, 2, [2, 2, 3], {2, 4}'
    - '1, 2, [2, 3, 3], {2, 4}'
    - '1, 2, [2, 3, 4], {2, 4}'
typical: [low < up, up < n, card(values) > 1]
symmetries: [{permute: x}, {decrease: low}, {increase: up}, {replace: x, keeping: item in values}]
properties: [{contractible: x, when: low = 0}]
usage: Bounding the night shifts in one week of a roster.
phrases:
  - between a minimum and a maximum number of variables take values from a set
  - bounds on the count of some shifts
  - at least a and at most b of them are of a kind
keywords: [value constraint, counting constraint, automaton, automaton with counters,
  alpha-acyclic constraint network(2), acyclic, bipartite, no loop, arc-consistency, entailment]
see_also: {interval_and_count: assignment dimension added, among: generalisation,
  sliding_card_skip0: generalisation, among_seq: system of constraints}
graph_model:
  inputs: [x, values]
  generator: PRODUCT
  arc: x[i] = j
  properties: [narc >= low, narc <= up]
  class: [acyclic, bipartite, no_loop]
