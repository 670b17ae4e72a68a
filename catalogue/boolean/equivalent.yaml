format: 1
purpose: >-
  The output `v` is 1 if the two variables of `x` are equal, and 0 otherwise. All variables are 0 or
  1.
origin: Logic.
synonyms: [eq]
categories: [PFD, 'Auto(0,0)']
arguments:
  v: {type: var int, doc: the output}
  x: {type: 'array[int] of var int', doc: the two inputs}
requires: length(x) = 2
restrictions: [v in 0..1, 'forall(i in 1..2)(x[i] in 0..1)']
function: v
formulations:
  gate:
    category: PFD
    doc: Determines the output of the gate, then compares it.
    default: true
    determine:
      result: x[1] = 1 <-> x[2] = 1
    test: v = bool2int(result)
  automaton:
    category: Auto(0,0)
    doc: Reads the two inputs, and then accepts only the right output.
    determine:
      word: x ++ [v]
    automaton:
      over: i in 1..3
      letters: {zero: 'word[i] = 0', one: 'word[i] = 1'}
      states:
        start: {zero: after_zero, one: after_one}
        after_zero: {zero: gives_one, one: gives_zero}
        after_one: {zero: gives_zero, one: gives_one}
        gives_zero: {zero: done}
        gives_one: {one: done}
        done: {}
      accept: done
  logic:
    category: Logic
    doc: The output is 1 exactly when the equivalence holds.
    explains: true
    test: v = 1 <-> (x[1] = 1 <-> x[2] = 1)
size: O(1)
examples:
  holds: '0, [1, 0]'
  fails: '0, [0, 0]'
all_solutions:
  instance: '0..1, [0..1, 0..1]'
  solutions:
    - '0, [0, 1]'
    - '0, [1, 0]'
    - '1, [0, 0]'
    - '1, [1, 1]'
typical: x[1] != x[2]
symmetries: [{permute: x}]
properties: [{determined: v}]
usage: An XNOR gate, or a flag that says that two switches agree.
phrases:
  - if and only if
  - two Booleans agree
  - XNOR gate
keywords: [Boolean constraint, Berge-acyclic constraint network, automaton,
  automaton without counters, reified automaton constraint, functional dependency,
  pure functional dependency, arc-consistency]
see_also: {atleast_nvalue: implies, soft_all_equal_min_ctr: implies,
  soft_alldifferent_ctr: implies, and: related, imply: related, nand: related, nor: related,
  or: related}
