format: 1
purpose: >-
  At each position `i`, at least one of `x[i]` and `y[i]` stands in the relation `relop` to `value`.
origin: The catalogue.
categories: ['Auto(0,2)']
arguments:
  x: {type: 'array[int] of var int', doc: the first variable of each pair}
  y: {type: 'array[int] of var int', doc: the second variable of each pair}
  relop: {type: string, doc: the comparison}
  value: {type: int, doc: what the variables are compared with, variable: true}
let: {n: length(x)}
requires: length(y) = n
formulations:
  automaton:
    category: Auto(0,2)
    doc: Accepts as long as every pair passes.
    automaton:
      over: i in 1..n
      letters:
        passes: compare(x[i], relop, value) \/ compare(y[i], relop, value)
      states:
        fine: {passes: fine}
size: O(n)
examples:
  holds: '[3, 1, 3], [5, 3, 3], "=", 3'
  fails: '[3, 1], [5, 2], "=", 3'
all_solutions:
  instance: '[1..2, 3], [1..3, 1..2], "<", 2'
  solutions:
    - '[1, 3], [1, 1], "<", 2'
    - '[1, 3], [2, 1], "<", 2'
    - '[1, 3], [3, 1], "<", 2'
    - '[2, 3], [1, 1], "<", 2'
typical: [n > 0, relop = "="]
symmetries: [{swap: [x, y]}, {permute: [x, y]}]
properties: [{contractible: [x, y]}]
usage: >-
  Each job has a main and a spare supplier, and at least one of the two must deliver by the
  deadline.
phrases:
  - at each position one of two arrays meets a bound
  - either this or that is zero
keywords: [decomposition, value constraint, disjunction, Berge-acyclic constraint network,
  automaton, automaton without counters, reified automaton constraint, acyclic, bipartite, no loop,
  arc-consistency]
see_also: {arith: specialisation}
graph_model:
  inputs: [x, y]
  generator: PRODUCT(=)
  arc: compare(x[i], relop, value) \/ compare(y[j], relop, value)
  properties: narc = n
  class: [acyclic, bipartite, no_loop]
