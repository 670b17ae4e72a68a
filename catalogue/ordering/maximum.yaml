format: 1
purpose: The greatest value among the variables of `x` is `maximum`.
origin: CHIP.
synonyms: [max]
categories: [PFD, 'Auto(0,2)']
arguments:
  maximum: {type: var int, doc: the greatest value, one_of: x}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: lb(x) - 1}
let: {n: length(x)}
requires: n > 0
function: maximum
formulations:
  greatest:
    category: PFD
    doc: Determines the greatest value with the solver's own propagator, then compares it.
    default: true
    determine:
      found: max(x)
    test: maximum = found
  automaton:
    category: Auto(0,2)
    doc: >-
      Accepts once a variable equals `maximum`, as long as all others lie below it or equal it too.
    automaton:
      over: i in 1..n
      letters: {equal: 'x[i] = maximum', below: 'x[i] < maximum'}
      states:
        searching: {equal: found, below: searching}
        found: {equal: found, below: found}
      accept: found
  bounds:
    category: Logic
    doc: No variable passes `maximum`, and some variable reaches it.
    explains: true
    test: forall(i in 1..n)(x[i] <= maximum) /\ exists(i in 1..n)(x[i] >= maximum)
size: O(n)
examples:
  holds: '9, [6, 2, 9, 2]'
  fails: ['6, [6, 2, 9]', '10, [6, 2, 9]']
all_solutions:
  instance: '2..3, [1..3, 2..4, 2]'
  solutions:
    - '2, [1, 2, 2]'
    - '2, [2, 2, 2]'
    - '3, [1, 3, 2]'
    - '3, [2, 3, 2]'
    - '3, [3, 2, 2]'
    - '3, [3, 3, 2]'
typical: [n > 1, min(x) < max(x)]
symmetries: [{permute: x}, {translate: [maximum, x]}]
properties: [{determined: maximum}]
usage: The makespan of a schedule is the latest end of its tasks.
picture: sequence
phrases:
  - largest value of an array
  - makespan, the latest finish
  - highest load
  - bottleneck or worst case
  - minimax objective
  - the greatest of several variables
  - completion time of the last task
known_as: {CPMpy: Maximum, XCSP3: maximum, CP-SAT: AddMaxEquality}
keywords: [order constraint, maximum, automaton, automaton without counters,
  reified automaton constraint, centered cyclic(1) constraint network(1), reverse of a constraint,
  glue matrix, arc-consistency, balanced assignment, functional dependency,
  pure functional dependency, entailment]
see_also: {minimum: comparison swapped, maximum_modulo: generalisation, or: implied by,
  between_min_max: implies, in: implies, open_maximum: soft variant, max_n: specialisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: i = j \/ x[i] > x[j]
  properties: forall(k in sources)(x[k] = maximum)
  class: acyclic
