format: 1
purpose: >-
  The output `v` is 0 if the first variable of `x` is 1 and the second is 0, and 1 otherwise. All
  variables are 0 or 1.
origin: Logic.
synonyms: [rel, ifthen]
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
      result: x[1] = 1 -> x[2] = 1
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
        after_zero: {zero: gives_one, one: gives_one}
        after_one: {zero: gives_zero, one: gives_one}
        gives_zero: {zero: done}
        gives_one: {one: done}
        done: {}
      accept: done
  logic:
    category: Logic
    doc: The output is 1 exactly when the implication holds.
    explains: true
    test: v = 1 <-> (x[1] = 1 -> x[2] = 1)
size: O(1)
examples:
  holds: '1, [0, 1]'
  fails: '1, [1, 0]'
all_solutions:
  instance: '0..1, [0..1, 0..1]'
  solutions:
    - '0, [1, 0]'
    - '1, [0, 0]'
    - '1, [0, 1]'
    - '1, [1, 1]'
typical: x[1] != x[2]
properties: [{determined: v}]
usage: A flag for whether a dependency is met, as when one package needs another.
phrases:
  - implication
  - if then
  - one choice requires another
known_as: {CP-SAT: AddImplication}
keywords: [Boolean constraint, Berge-acyclic constraint network, automaton,
  automaton without counters, reified automaton constraint, functional dependency,
  pure functional dependency, arc-consistency]
see_also: {atleast_nvalue: implies, soft_alldifferent_ctr: implies, and: related,
  equivalent: related, nand: related, nor: related, or: related, xor: related}
