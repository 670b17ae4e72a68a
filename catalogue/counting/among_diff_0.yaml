format: 1
purpose: Exactly `nvar` variables of `x` are not 0.
origin: The catalogue.
categories: [PFD, 'Auto(1,1)']
arguments:
  nvar: {type: var int, doc: how many variables are counted}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: 0}
let: {n: length(x)}
restrictions: nvar in 0..n
function: nvar
formulations:
  automaton:
    category: [PFD, 'Auto(1,1)']
    doc: Reads the variables in turn, and counts those that are not 0.
    automaton:
      over: i in 1..n
      letters: {hit: 'x[i] != 0', miss: otherwise}
      counters:
        hits: {start: 0, within: 0..i}
      states:
        counting: {hit: {hits: hits + 1}, miss: counting}
    test: nvar = hits
  sum:
    category: Logic
    doc: One sum counts the variables that are not 0.
    default: true
    test: nvar = sum(i in 1..n)(x[i] != 0)
size: O(n)
examples:
  holds: '3, [4, 0, 2, 0, 4]'
  fails: '1, [4, 0, 2]'
all_solutions:
  instance: '2, [0..2, 0..1, 0..1]'
  solutions:
    - '2, [0, 1, 1]'
    - '2, [1, 0, 1]'
    - '2, [1, 1, 0]'
    - '2, [2, 0, 1]'
    - '2, [2, 1, 0]'
typical: [nvar > 0, nvar < n]
symmetries: [{permute: x}, {replace: x, keeping: item = 0}]
properties: [{determined: nvar}, {contractible: x, when: nvar = 0}]
usage: Counting the tasks that are carried out, where 0 means that one is not.
phrases:
  - count the nonzero entries
  - number of used or active slots
  - sparsity
  - days worked
keywords: [value constraint, counting constraint, joker value, automaton, automaton with counters,
  alpha-acyclic constraint network(2), arc-consistency, functional dependency,
  pure functional dependency]
see_also: {among: generalisation, nvalue: related}
graph_model:
  inputs: x
  generator: SELF
  arc: x[i] != 0
  properties: narc = nvar
