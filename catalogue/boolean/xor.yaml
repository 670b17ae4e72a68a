format: 1
purpose: The 0/1 variable `v` is 1 exactly when the two 0/1 variables of `x` differ.
origin: Logic.
synonyms: [odd, rel]
categories: [PFD, 'Auto(0,0)']
arguments:
  v: {type: var int, doc: the result}
  x: {type: 'array[int] of var int', doc: the two operands}
requires: length(x) = 2
restrictions: [v in 0..1, 'forall(i in 1..2)(x[i] in 0..1)']
function: v
formulations:
  logic:
    category: PFD
    doc: Determines whether just one operand is 1, and compares that with `v`.
    default: true
    explains: true
    test: v = (x[1] = 1 xor x[2] = 1)
  automaton:
    category: Auto(0,0)
    doc: Reads `v` and then the operands, and accepts an even number of ones.
    determine:
      word: '[v] ++ x'
    automaton:
      over: i in 1..3
      letters: {zero: 'word[i] = 0', one: 'word[i] = 1'}
      states:
        even: {zero: even, one: odd}
        odd: {zero: odd, one: even}
      accept: even
size: O(1)
examples:
  holds: ['1, [0, 1]', '0, [1, 1]']
  fails: '1, [1, 1]'
all_solutions:
  instance: '0..1, [0..1, 0..1]'
  solutions:
    - '0, [0, 0]'
    - '0, [1, 1]'
    - '1, [0, 1]'
    - '1, [1, 0]'
typical: v in 0..1
symmetries: [{permute: x}]
properties: [{determined: v}]
usage: The sum bit of a half adder.
phrases:
  - exclusive or
  - one or the other but not both
  - two bits differ
known_as: {CPMpy: Xor, CP-SAT: AddBoolXOr}
keywords: [Boolean constraint, Berge-acyclic constraint network, automaton,
  automaton without counters, reified automaton constraint, functional dependency,
  pure functional dependency, arc-consistency]
see_also: {atleast_nvalue: implies, soft_all_equal_max_var: implies,
  soft_all_equal_min_var: implies, and: related, equivalent: related, imply: related,
  nand: related, nor: related}
