format: 1
purpose: The vectors `x` and `y` have one length, and are equal at every position.
origin: The catalogue.
synonyms: [equal, eq]
categories: ['Auto(0,2)']
arguments:
  x: {type: 'array[int] of var int', doc: the first vector}
  y: {type: 'array[int] of var int', doc: the second vector}
let: {n: 'min(length(x), length(y))'}
formulations:
  automaton:
    category: Auto(0,2)
    doc: Accepts as long as the positions agree.
    automaton:
      over: i in 1..n
      letters: {agree: 'x[i] = y[i]'}
      states:
        alike: {agree: alike}
    test: length(x) = length(y)
  positions:
    category: Logic
    doc: Each position holds equal values.
    default: true
    test: length(x) = length(y) /\ forall(i in 1..n)(x[i] = y[i])
size: O(n)
examples:
  holds: '[3, 8, 1], [3, 8, 1]'
  fails: '[3, 8], [8, 3]'
all_solutions:
  instance: '[1..2, 3..4], [1..3, 3..4]'
  solutions:
    - '[1, 3], [1, 3]'
    - '[1, 4], [1, 4]'
    - '[2, 3], [2, 3]'
    - '[2, 4], [2, 4]'
typical: [n > 1, min(x) < max(x)]
symmetries: [{permute: [x, y]}, {rename_values: [x, y]}]
properties: [{contractible: [x, y]}, {determined: y}]
usage: Making two weeks of a timetable identical. Reified, it says whether they are.
phrases:
  - two arrays are identical
  - copy of a vector
  - equal item by item
keywords: [vector, Berge-acyclic constraint network, automaton, automaton without counters,
  reified automaton constraint, acyclic, bipartite, no loop, arc-consistency]
see_also: {vec_eq_tuple: implied by, lex_greatereq: implies, lex_lesseq: implies, same: implies,
  lex_different: negation, nvector: related}
graph_model:
  inputs: [x, y]
  generator: PRODUCT(=)
  arc: x[i] = y[j]
  properties: [nsource = length(x), nsink = length(y)]
  note: The published model is for vectors of one length.
