format: 1
purpose: Exactly `nvar` variables of `x` take a value in `values`.
origin: Beldiceanu and Contejean (1994).
synonyms: [between, count]
categories: [PFD, 'Auto(1,1)']
arguments:
  nvar: {type: var int, doc: how many variables take one of the values}
  x: {type: 'array[int] of var int', doc: the variables,
    optional: true, absent: 'ub([t | t in values]) + 1'}
  values: {type: set of int, doc: the values that count}
let: {n: length(x)}
restrictions: nvar in 0..n
function: nvar
root:
  post: std_among(nvar, x, values)
  when: n > 0
formulations:
  count:
    category: PFD
    doc: Adds one for each variable whose value is in the set.
    default: true
    explains: true
    published: >-
      The published rules ignore the count, and so are unsound. These compare a set of variables
      with a bound of `nvar`.
    test: nvar = sum(i in 1..n)(x[i] in values)
  automaton:
    category: Auto(1,1)
    doc: Counts the variables whose value is in the set, from left to right.
    automaton:
      over: i in 1..n
      letters: {inside: 'x[i] in values', outside: otherwise}
      counters:
        found: {start: 0, within: 0..i}
      states:
        counting: {inside: {found: found + 1}, outside: counting}
    test: nvar = found
size: O(n)
examples:
  holds: '3, [2, 6, 9, 2, 3], {2, 3, 7}'
  fails: '1, [2, 6, 3], {2, 3}'
all_solutions:
  instance: '2..3, [1..2, 2..4, {1, 3}], {2, 3}'
  solutions:
    - '2, [1, 2, 3], {2, 3}'
    - '2, [1, 3, 3], {2, 3}'
    - '2, [2, 2, 1], {2, 3}'
    - '2, [2, 3, 1], {2, 3}'
    - '2, [2, 4, 3], {2, 3}'
    - '3, [2, 2, 3], {2, 3}'
    - '3, [2, 3, 3], {2, 3}'
typical: [nvar > 0, nvar < n, card(values) > 1]
symmetries: [{permute: x}, {replace: x, keeping: item in values}]
properties:
  - determined: nvar
  - {contractible: x, when: nvar = 0}
usage: Counting the night shifts in a roster, or the cars on a line that need an option.
picture: sequence
phrases:
  - how many variables take a value from a set
  - count the members of a category
  - number of weekend or night shifts
  - count the items that belong to a list
  - how many are of a certain kind
known_as: {CPMpy: Among, XCSP3: count}
keywords: [value constraint, counting constraint, automaton, automaton with counters,
  reverse of a constraint, glue matrix, alpha-acyclic constraint network(2),
  Berge-acyclic constraint network, non-deterministic automaton, arc-consistency,
  functional dependency, pure functional dependency, SAT]
see_also: {among_var: generalisation, cardinality_atmost: implies, among_seq: shift of concept,
  common: shift of concept, open_among: soft variant, among_diff_0: specialisation,
  among_interval: specialisation}
graph_model:
  inputs: x
  generator: SELF
  arc: x[i] in values
  properties: narc = nvar
