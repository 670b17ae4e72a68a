format: 1
purpose: >-
  The output `v` is 1 if all variables of `x` are 1, and 0 otherwise. All variables are 0 or 1.
origin: Logic.
synonyms: [rel]
categories: [PFD, 'Auto(0,0)']
arguments:
  v: {type: var int, doc: the output}
  x: {type: 'array[int] of var int', doc: the inputs, optional: true, absent: 1}
let: {n: length(x)}
restrictions: [v in 0..1, 'forall(i in 1..n)(x[i] in 0..1)']
function: v
formulations:
  gate:
    category: PFD
    doc: Determines the output of the gate, then compares it.
    default: true
    determine:
      result: forall(i in 1..n)(x[i] = 1)
    test: v = bool2int(result)
  automaton:
    category: Auto(0,0)
    doc: Reads the output, which says whether the inputs that follow must include a zero.
    determine:
      word: '[v] ++ x'
    automaton:
      over: i in 1..n + 1
      letters: {zero: 'word[i] = 0', one: 'word[i] = 1'}
      states:
        start: {zero: searching, one: all_one}
        all_one: {one: all_one}
        searching: {zero: found, one: searching}
        found: {zero: found, one: found}
      accept: [all_one, found]
  logic:
    category: Logic
    doc: The output is 1 exactly when all variables of `x` are 1.
    explains: true
    test: v = 1 <-> forall(i in 1..n)(x[i] = 1)
size: O(n)
examples:
  holds: '0, [1, 0, 1]'
  fails: '1, [1, 0, 1]'
all_solutions:
  instance: '0..1, [0..1, 0..1, 0..1]'
  solutions:
    - '0, [0, 0, 0]'
    - '0, [0, 0, 1]'
    - '0, [0, 1, 0]'
    - '0, [0, 1, 1]'
    - '0, [1, 0, 0]'
    - '0, [1, 0, 1]'
    - '0, [1, 1, 0]'
    - '1, [1, 1, 1]'
typical: min(x) < max(x)
symmetries: [{permute: x}]
properties:
  - determined: v
  - {contractible: x, when: v = 1}
  - {extensible: x, when: v = 0}
usage: An AND gate, or a flag that says that every part of an order is ready.
phrases:
  - logical conjunction
  - all are true
  - AND gate
known_as: {CP-SAT: AddBoolAnd}
keywords: [Boolean constraint, Berge-acyclic constraint network, automaton,
  automaton without counters, reified automaton constraint, functional dependency,
  pure functional dependency, arc-consistency]
see_also: {atleast_nvalue: implies, between_min_max: implies, minimum: implies,
  soft_all_equal_min_ctr: implies, clause_and: related, equivalent: related, imply: related,
  nand: related}
