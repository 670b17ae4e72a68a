format: 1
purpose: >-
  The least value of `x` other than 0 is `minimum`. If all variables are 0, `minimum` is `fallback`.
  Every variable lies between 0 and `fallback`.
origin: 'A relative of `minimum`, from the catalogue.'
categories: [PFD, 'Auto(0,2)']
arguments:
  minimum: {type: var int, doc: the least value other than 0}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: 0}
  fallback: {type: int, doc: 'the greatest value allowed, and the result when all variables are 0',
    variable: true}
let: {n: length(x)}
restrictions: [minimum in 1..fallback, 'forall(i in 1..n)(x[i] in 0..fallback)']
function: minimum
formulations:
  least:
    category: PFD
    doc: Replaces each 0 by the fallback, determines the least value, then compares it.
    default: true
    determine:
      found: >-
        if n = 0 then fallback else min(i in 1..n)(if x[i] = 0 then fallback else x[i] endif) endif
    test: minimum = found
  automaton:
    category: Auto(0,2)
    doc: >-
      Reads each 0 as the fallback, and accepts once a value equals `minimum`, as long as none lies
      below it.
    determine:
      items: if n = 0 then [0] else x endif
    automaton:
      over: i in 1..length(items)
      letters:
        equal: items[i] = minimum \/ (items[i] = 0 /\ minimum = fallback)
        below: items[i] != 0 /\ items[i] < minimum
        other: otherwise
      states:
        searching: {equal: found, other: searching}
        found: {equal: found, other: found}
      accept: found
size: O(n)
examples:
  holds: ['3, [5, 0, 3, 8], 9', '9, [0, 0], 9']
  fails: '0, [5, 0, 3], 9'
all_solutions:
  instance: '2..4, [0..2, {0, 1, 3}], 4'
  solutions:
    - '2, [2, 0], 4'
    - '2, [2, 3], 4'
    - '3, [0, 3], 4'
    - '4, [0, 0], 4'
typical: [n > 1, min(x) = 0, max(x) > 0]
symmetries: [{permute: x}]
properties: [{determined: minimum}]
usage: The earliest of several dates, where 0 stands for an event that does not happen.
picture: sequence
phrases:
  - smallest nonzero or positive value
  - minimum ignoring empty slots
  - lowest value that is not zero
keywords: [order constraint, joker value, minimum, automaton, automaton without counters,
  reified automaton constraint, centered cyclic(1) constraint network(1), functional dependency,
  pure functional dependency]
see_also: {minimum: hard version}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] != 0 /\ x[j] != 0 /\ (i = j \/ x[i] < x[j])
  properties: ['forall(k in sources)(x[k] = minimum)', nvertex > 0 \/ minimum = fallback]
  class: acyclic
