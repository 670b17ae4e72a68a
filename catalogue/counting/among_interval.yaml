format: 1
purpose: Exactly `nvar` variables of `x` take a value from `low` to `up`.
origin: 'A relative of `among`, from the catalogue.'
categories: [PFD, 'Auto(1,1)']
arguments:
  nvar: {type: var int, doc: how many variables are counted}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(up) + 1}
  low: {type: int, doc: the least value that counts, variable: true}
  up: {type: int, doc: the greatest value that counts, variable: true}
let: {n: length(x)}
restrictions: nvar in 0..n
function: nvar
formulations:
  automaton:
    category: [PFD, 'Auto(1,1)']
    doc: Reads the variables in turn, and counts those that lie in the interval.
    automaton:
      over: i in 1..n
      letters: {hit: 'x[i] in low..up', miss: otherwise}
      counters:
        hits: {start: 0, within: 0..i}
      states:
        counting: {hit: {hits: hits + 1}, miss: counting}
    test: nvar = hits
  sum:
    category: Logic
    doc: One sum counts the variables that lie in the interval.
    default: true
    test: nvar = sum(i in 1..n)(x[i] in low..up)
size: O(n)
examples:
  holds: '3, [4, 9, 2, 1, 5], 2, 5'
  fails: '1, [4, 9, 2], 2, 5'
all_solutions:
  instance: '2, [1..3, 3..4, 0..2], 2, 3'
  solutions:
    - '2, [1, 3, 2], 2, 3'
    - '2, [2, 3, 0], 2, 3'
    - '2, [2, 3, 1], 2, 3'
    - '2, [2, 4, 2], 2, 3'
    - '2, [3, 3, 0], 2, 3'
    - '2, [3, 3, 1], 2, 3'
    - '2, [3, 4, 2], 2, 3'
typical: [nvar > 0, nvar < n, low < up]
symmetries: [{permute: x}, {translate: [x, low, up]}, {replace: x, keeping: item in low..up}]
properties: [{determined: nvar}, {contractible: x, when: nvar = 0}]
usage: Counting the deliveries that fall within a time window.
phrases:
  - how many values fall in a range
  - count the values above or below a threshold
keywords: [value constraint, counting constraint, interval, automaton, automaton with counters,
  alpha-acyclic constraint network(2), arc-consistency, functional dependency,
  pure functional dependency]
see_also: {among: generalisation}
graph_model:
  inputs: x
  generator: SELF
  arc: low <= x[i] /\ x[i] <= up
  properties: narc = nvar
