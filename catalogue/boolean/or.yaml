format: 1
purpose: >-
  The output `v` is 1 if some variable of `x` is 1, and 0 otherwise. All variables are 0 or 1.
origin: Logic.
synonyms: [rel]
categories: [PFD, 'Auto(0,0)']
arguments:
  v: {type: var int, doc: the output}
  x: {type: 'array[int] of var int', doc: the inputs, optional: true, absent: 0}
let: {n: length(x)}
restrictions: [v in 0..1, 'forall(i in 1..n)(x[i] in 0..1)']
function: v
formulations:
  gate:
    category: PFD
    doc: Determines the output of the gate, then compares it.
    default: true
    determine:
      result: exists(i in 1..n)(x[i] = 1)
    test: v = bool2int(result)
  automaton:
    category: Auto(0,0)
    doc: Reads the output, which says whether the inputs that follow must include a one.
    determine:
      word: '[v] ++ x'
    automaton:
      over: i in 1..n + 1
      letters: {zero: 'word[i] = 0', one: 'word[i] = 1'}
      states:
        start: {one: searching, zero: all_zero}
        all_zero: {zero: all_zero}
        searching: {one: found, zero: searching}
        found: {zero: found, one: found}
      accept: [all_zero, found]
  logic:
    category: Logic
    doc: The output is 1 exactly when some variable of `x` is 1.
    explains: true
    test: v = 1 <-> exists(i in 1..n)(x[i] = 1)
size: O(n)
examples:
  holds: '1, [0, 1, 0]'
  fails: '1, [0, 0, 0]'
all_solutions:
  instance: '0..1, [0..1, 0..1, 0..1]'
  solutions:
    - '0, [0, 0, 0]'
    - '1, [0, 0, 1]'
    - '1, [0, 1, 0]'
    - '1, [0, 1, 1]'
    - '1, [1, 0, 0]'
    - '1, [1, 0, 1]'
    - '1, [1, 1, 0]'
    - '1, [1, 1, 1]'
typical: min(x) < max(x)
symmetries: [{permute: x}]
properties:
  - determined: v
  - {contractible: x, when: v = 0}
  - {extensible: x, when: v = 1}
usage: An OR gate, or a flag that opens a depot when any customer is served from it.
phrases:
  - logical disjunction
  - at least one is true
  - any of them
  - OR gate
known_as: {CP-SAT: [AddAtLeastOne, AddBoolOr]}
keywords: [Boolean constraint, disjunction, Berge-acyclic constraint network, automaton,
  automaton without counters, reified automaton constraint, functional dependency,
  pure functional dependency, arc-consistency]
see_also: {atleast_nvalue: implies, maximum: implies, and: related, clause_or: related,
  equivalent: related, imply: related, nand: related, nor: related}
