format: 1
purpose: Exactly `nvar` variables of `x` leave `remainder` when divided by `quotient`.
origin: 'A relative of `among`, from the catalogue.'
categories: [PFD, 'Auto(1,1)']
arguments:
  nvar: {type: var int, doc: how many variables are counted}
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
  remainder: {type: int, doc: the remainder that counts, variable: true}
  quotient: {type: int, doc: the divisor}
let: {n: length(x)}
requires: quotient > 0
restrictions: nvar in 0..n
function: nvar
formulations:
  automaton:
    category: [PFD, 'Auto(1,1)']
    doc: Reads the variables in turn, and counts those that leave the remainder.
    automaton:
      over: i in 1..n
      letters: {hit: 'x[i] mod quotient = remainder', miss: otherwise}
      counters:
        hits: {start: 0, within: 0..i}
      states:
        counting: {hit: {hits: hits + 1}, miss: counting}
    test: nvar = hits
  sum:
    category: Logic
    doc: One sum counts the variables that leave the remainder.
    default: true
    test: nvar = sum(i in 1..n)(x[i] mod quotient = remainder)
size: O(n)
examples:
  holds: '3, [4, 9, 7, 1, 5], 1, 3'
  fails: '1, [4, 9, 7], 1, 3'
all_solutions:
  instance: '2, [1..3, 3..4, 0..2], 0, 2'
  solutions:
    - '2, [1, 4, 0], 0, 2'
    - '2, [1, 4, 2], 0, 2'
    - '2, [2, 3, 0], 0, 2'
    - '2, [2, 3, 2], 0, 2'
    - '2, [2, 4, 1], 0, 2'
    - '2, [3, 4, 0], 0, 2'
    - '2, [3, 4, 2], 0, 2'
typical: [nvar > 0, nvar < n, quotient > 1]
symmetries: [{permute: x}, {replace: x, keeping: item mod quotient = remainder}]
properties: [{determined: nvar}, {contractible: x, when: nvar = 0}]
usage: Counting the duties that fall on one day of the week.
notes: Division rounds down, so the remainder of -1 modulo 3 is 2.
phrases:
  - how many values are even or odd
  - count the multiples of a number
keywords: [value constraint, counting constraint, modulo, automaton, automaton with counters,
  alpha-acyclic constraint network(2), arc-consistency, functional dependency,
  pure functional dependency]
see_also: {among: generalisation}
graph_model:
  inputs: x
  generator: SELF
  arc: x[i] mod quotient = remainder
  properties: narc = nvar
