format: 1
purpose: >-
  The output `v` is 1 if one of `posvars` is 1 or one of `negvars` is 0, and 0 otherwise. All
  variables are 0 or 1.
origin: Logic.
synonyms: [clause]
categories: ['Auto(0,0)']
arguments:
  posvars: {type: 'array[int] of var int', doc: the variables of the positive literals}
  negvars: {type: 'array[int] of var int', doc: the variables of the negative literals}
  v: {type: var int, doc: the output}
let: {p: length(posvars), m: length(negvars)}
restrictions:
  - forall(i in 1..p)(posvars[i] in 0..1)
  - forall(j in 1..m)(negvars[j] in 0..1)
  - v in 0..1
function: v
formulations:
  gate:
    category: PFD
    doc: Determines the value of the disjunction, then compares it.
    default: true
    determine:
      result: exists(i in 1..p)(posvars[i] = 1) \/ exists(j in 1..m)(negvars[j] = 0)
    test: v = bool2int(result)
  automaton:
    category: Auto(0,0)
    doc: Reads the output, which says whether the literals that follow must include a one.
    determine:
      word: '[v] ++ posvars ++ [1 - negvars[j] | j in 1..m]'
    automaton:
      over: i in 1..p + m + 1
      letters: {zero: 'word[i] = 0', one: 'word[i] = 1'}
      states:
        start: {one: searching, zero: all_zero}
        all_zero: {zero: all_zero}
        searching: {one: found, zero: searching}
        found: {zero: found, one: found}
      accept: [all_zero, found]
  logic:
    category: Logic
    doc: The output is 1 exactly when some literal holds.
    explains: true
    test: v = 1 <-> (exists(i in 1..p)(posvars[i] = 1) \/ exists(j in 1..m)(negvars[j] = 0))
size: O(n)
examples:
  holds: '[0, 0], [1, 0], 1'
  fails: '[0, 0], [1, 1], 1'
all_solutions:
  instance: '[0..1, 0..1], [0..1], 0..1'
  solutions:
    - '[0, 0], [0], 1'
    - '[0, 0], [1], 0'
    - '[0, 1], [0], 1'
    - '[0, 1], [1], 1'
    - '[1, 0], [0], 1'
    - '[1, 0], [1], 1'
    - '[1, 1], [0], 1'
    - '[1, 1], [1], 1'
typical: p + m > 1
symmetries: [{permute: posvars}, {permute: negvars}]
properties:
  - determined: v
  - {extensible: posvars, when: v = 1 /\ p > 0}
  - {extensible: negvars, when: v = 1 /\ m > 0}
usage: A flag for whether a clause is satisfied, so that such clauses can be counted, as in MaxSAT.
phrases:
  - SAT clause, CNF
  - disjunction of literals, some negated
known_as: {XCSP3: clause, CP-SAT: AddBoolOr}
keywords: [Boolean constraint, disjunction, Berge-acyclic constraint network, automaton,
  automaton without counters, reified automaton constraint, arc-consistency]
see_also: {clause_and: related, or: related}
