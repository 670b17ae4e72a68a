format: 1
purpose: Every variable of `x` stands in the relation `relop` to `value`.
origin: The catalogue.
synonyms: [rel]
categories: ['Auto(0,1)']
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
  relop: {type: string, doc: the comparison}
  value: {type: int, doc: what the variables are compared with, variable: true}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(0,1)
    doc: Accepts as long as every variable passes.
    automaton:
      over: i in 1..n
      letters: {passes: 'compare(x[i], relop, value)'}
      states:
        fine: {passes: fine}
  each:
    category: Logic
    doc: Compares each variable with the value.
    default: true
    test: forall(i in 1..n)(compare(x[i], relop, value))
size: O(n)
examples:
  holds: ['[4, 4, 4], "=", 4', '[3, 0, 5], "<", 6']
  fails: '[3, 6, 5], "<", 6'
all_solutions:
  instance: '[1..4, 2..3, 0..2], "<", 3'
  solutions:
    - '[1, 2, 0], "<", 3'
    - '[1, 2, 1], "<", 3'
    - '[1, 2, 2], "<", 3'
    - '[2, 2, 0], "<", 3'
    - '[2, 2, 1], "<", 3'
    - '[2, 2, 2], "<", 3'
typical: [n > 1, relop = "="]
symmetries: [{permute: x}, {translate: [x, value]}]
properties: [{contractible: x}]
usage: One bound for a whole array, such as no order below the minimum quantity.
phrases:
  - compare every variable with a constant
  - all values below or above a threshold
  - upper or lower bound on a whole array
keywords: [decomposition, value constraint, domain definition, Berge-acyclic constraint network,
  automaton, automaton without counters, reified automaton constraint, arc-consistency]
see_also: {arith_or: generalisation, arith_sliding: system of constraints, among: related,
  count: related}
graph_model:
  inputs: x
  generator: SELF
  arc: compare(x[i], relop, value)
  properties: narc = n
