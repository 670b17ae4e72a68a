format: 1
purpose: Exactly `number` variables of `x` take `value`.
origin: 'A relative of `atleast` and `atmost`, from the catalogue.'
synonyms: [count]
categories: [PFD, 'Auto(1,1)']
arguments:
  number: {type: int, doc: the count, variable: true}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(value) + 1}
  value: {type: int, doc: the value that is counted, variable: true}
let: {n: length(x)}
root:
  variable: true
  post: std_count_eq(x, value, number)
  when: n > 0
formulations:
  automaton:
    category: [PFD, 'Auto(1,1)']
    doc: Reads the variables in turn, and counts those that take the value.
    automaton:
      over: i in 1..n
      letters: {hit: 'x[i] = value', miss: otherwise}
      counters:
        hits: {start: 0, within: 0..i}
      states:
        counting: {hit: {hits: hits + 1}, miss: counting}
    test: number = hits
  sum:
    category: Logic
    doc: One sum counts the variables that take the value.
    default: true
    test: number = sum(i in 1..n)(x[i] = value)
size: O(n)
examples:
  holds: '2, [7, 3, 5, 7, 1], 7'
  fails: '1, [7, 3, 7], 7'
all_solutions:
  instance: '2, [1..2, 1..3, 2..3], 2'
  solutions:
    - '2, [1, 2, 2], 2'
    - '2, [2, 1, 2], 2'
    - '2, [2, 2, 3], 2'
    - '2, [2, 3, 2], 2'
typical: [number > 0, number < n]
symmetries: [{permute: x}, {rename_values: [x, value]}, {replace: x, keeping: item = value}]
properties: [{determined: number}]
usage: Giving an employee a set number of days off.
phrases:
  - a value occurs exactly n times
  - exactly one is true
  - choose exactly k
  - precisely k of them
  - used exactly once
known_as: {CP-SAT: AddExactlyOne}
keywords: [value constraint, counting constraint, automaton, automaton with counters,
  reverse of a constraint, glue matrix, alpha-acyclic constraint network(2), arc-consistency,
  functional dependency, pure functional dependency]
see_also: {among: generalisation, atleast: implies, atmost: implies}
graph_model:
  inputs: x
  generator: SELF
  arc: x[i] = value
  properties: narc = number
