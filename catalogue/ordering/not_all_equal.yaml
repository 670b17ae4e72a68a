format: 1
purpose: The variables of `x` take at least two distinct values.
origin: CHIP.
categories: ['Auto(0,2)']
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(0,2)
    doc: Accepts once two neighbours differ.
    automaton:
      over: i in 1..n - 1
      letters: {same: 'x[i] = x[i + 1]', different: otherwise}
      states:
        constant: {same: constant, different: varied}
        varied: {any: varied}
      accept: varied
  neighbours:
    category: Logic
    doc: Some variable differs from the next.
    default: true
    explains: true
    test: exists(i in 1..n - 1)(x[i] != x[i + 1])
size: O(n)
examples:
  holds: '[4, 4, 7, 2]'
  fails: '[4, 4, 4]'
all_solutions:
  instance: '[1..2, 1..2, 1..3]'
  solutions:
    - '[1, 1, 2]'
    - '[1, 1, 3]'
    - '[1, 2, 1]'
    - '[1, 2, 2]'
    - '[1, 2, 3]'
    - '[2, 1, 1]'
    - '[2, 1, 2]'
    - '[2, 1, 3]'
    - '[2, 2, 1]'
    - '[2, 2, 3]'
typical: [n > 2]
symmetries: [{permute: x}, {rename_values: x}]
properties: [{extensible: x}]
usage: Colouring so that no group has just one colour, as in Schur's and Ramsey's problems.
phrases:
  - not all the same
  - at least two different values
  - not monochromatic
keywords: [value constraint, disequality, automaton, automaton without counters,
  reified automaton constraint, sliding cyclic(1) constraint network(1), equivalence,
  arc-consistency]
see_also: {nvalue: generalisation, alldifferent: implied by, all_equal: negation,
  neq: specialisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: nscc > 1
  class: equivalence
