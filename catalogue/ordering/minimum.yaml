format: 1
purpose: The least value among the variables of `x` is `minimum`.
origin: CHIP.
synonyms: [min]
categories: [PFD, 'Auto(0,2)']
arguments:
  minimum: {type: var int, doc: the least value, one_of: x}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(x) + 1}
let: {n: length(x)}
requires: n > 0
function: minimum
formulations:
  least:
    category: PFD
    doc: Determines the least value with the solver's own propagator, then compares it.
    default: true
    determine:
      found: min(x)
    test: minimum = found
  automaton:
    category: Auto(0,2)
    doc: >-
      Accepts once a variable equals `minimum`, as long as all others lie above it or equal it too.
    automaton:
      over: i in 1..n
      letters: {equal: 'x[i] = minimum', above: 'x[i] > minimum'}
      states:
        searching: {equal: found, above: searching}
        found: {equal: found, above: found}
      accept: found
  bounds:
    category: Logic
    doc: No variable passes `minimum`, and some variable reaches it.
    explains: true
    test: forall(i in 1..n)(x[i] >= minimum) /\ exists(i in 1..n)(x[i] <= minimum)
size: O(n)
examples:
  holds: '2, [6, 2, 9, 2]'
  fails: ['6, [6, 2, 9]', '1, [6, 2, 9]']
all_solutions:
  instance: '2..3, [1..3, 2..4, 3]'
  solutions:
    - '2, [2, 2, 3]'
    - '2, [2, 3, 3]'
    - '2, [2, 4, 3]'
    - '2, [3, 2, 3]'
    - '3, [3, 3, 3]'
    - '3, [3, 4, 3]'
typical: [n > 1, min(x) < max(x)]
symmetries: [{permute: x}, {translate: [minimum, x]}]
properties: [{determined: minimum}]
usage: The start of a project is the earliest start of its tasks.
picture: sequence
phrases:
  - smallest value of an array
  - earliest start
  - lowest or cheapest
  - maximin objective
  - the least of several variables
known_as: {CPMpy: Minimum, XCSP3: minimum, CP-SAT: AddMinEquality}
keywords: [order constraint, minimum, maxint, automaton, automaton without counters,
  reified automaton constraint, reverse of a constraint, glue matrix,
  centered cyclic(1) constraint network(1), arc-consistency, functional dependency,
  pure functional dependency, entailment]
see_also: {maximum: comparison swapped, minimum_modulo: generalisation, and: implied by,
  between_min_max: implies, in: implies, minimum_except_0: soft variant,
  open_minimum: soft variant, min_n: specialisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: i = j \/ x[i] < x[j]
  properties: forall(k in sources)(x[k] = minimum)
  class: acyclic
