format: 1
purpose: The vectors `x` and `y` differ in length, or in at least one position.
origin: The catalogue.
synonyms: [different, diff]
categories: ['Auto(0,2)']
arguments:
  x: {type: 'array[int] of var int', doc: the first vector}
  y: {type: 'array[int] of var int', doc: the second vector}
let: {n: 'min(length(x), length(y))'}
formulations:
  automaton:
    category: Auto(0,2)
    doc: Accepts once it has met a difference.
    automaton:
      over: i in 1..max(length(x), length(y))
      letters: {differ: 'if i <= n then x[i] != y[i] else true endif', agree: otherwise}
      states:
        alike: {agree: alike, differ: different}
        different: {any: different}
      accept: different
  positions:
    category: Logic
    doc: Some position holds different values.
    default: true
    test: length(x) != length(y) \/ exists(i in 1..n)(x[i] != y[i])
size: O(n)
examples:
  holds: '[3, 8, 1], [3, 6, 1]'
  fails: '[3, 8], [3, 8]'
all_solutions:
  instance: '[1..2, 3..4], [1, 3..4]'
  solutions:
    - '[1, 3], [1, 4]'
    - '[1, 4], [1, 3]'
    - '[2, 3], [1, 3]'
    - '[2, 3], [1, 4]'
    - '[2, 4], [1, 3]'
    - '[2, 4], [1, 4]'
typical: [n > 1, min(x) < max(x), min(y) < max(y)]
symmetries:
  - swap: [x, y]
  - {permute: [x, y], when: length(x) = length(y)}
  - rename_values: [x, y]
properties: [{extensible: [x, y], when: length(x) = length(y)}]
usage: Ruling out a solution that is already known.
phrases:
  - two arrays are not identical
  - differ somewhere
keywords: [vector, disequality, Berge-acyclic constraint network, automaton,
  automaton without counters, reified automaton constraint, arc-consistency]
see_also: {disjoint: implied by, incomparable: implied by, lex_greater: implied by,
  lex_less: implied by, lex_equal: negation, lex_alldifferent: system of constraints,
  lex_greatereq: related, lex_lesseq: related}
graph_model:
  inputs: [x, y]
  generator: PRODUCT(=)
  arc: x[i] != y[j]
  properties: narc >= 1 \/ length(x) != length(y)
  note: The published model is for vectors of one length.
