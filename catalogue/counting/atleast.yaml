format: 1
purpose: At least `number` variables of `x` take `value`.
origin: CHIP.
synonyms: [count]
categories: ['Auto(1,1)']
also_as: at_least
arguments:
  number: {type: int, doc: the least count, variable: true}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(value) + 1}
  value: {type: int, doc: the value that is counted, variable: true}
let: {n: length(x)}
root:
  variable: true
  post: std_count_leq(x, value, number)
  when: n > 0
formulations:
  automaton:
    category: Auto(1,1)
    doc: Reads the variables in turn, and counts those that take the value.
    automaton:
      over: i in 1..n
      letters: {hit: 'x[i] = value', miss: otherwise}
      counters:
        hits: {start: 0, within: 0..i}
      states:
        counting: {hit: {hits: hits + 1}, miss: counting}
    test: hits >= number
  sum:
    category: Logic
    doc: One sum counts the variables that take the value.
    default: true
    test: sum(i in 1..n)(x[i] = value) >= number
size: O(n)
examples:
  holds: '2, [7, 3, 7, 7, 1], 7'
  fails: '2, [7, 3, 1], 7'
all_solutions:
  instance: '2, [1..2, 1..3, 2..3], 2'
  solutions:
    - '2, [1, 2, 2], 2'
    - '2, [2, 1, 2], 2'
    - '2, [2, 2, 2], 2'
    - '2, [2, 2, 3], 2'
    - '2, [2, 3, 2], 2'
typical: [number > 0, number < n]
symmetries:
  - {permute: x}
  - {rename_values: [x, value]}
  - {replace: x, keeping: item = value}
  - {decrease: number}
properties: [{extensible: x}]
usage: Having enough staff on a shift.
phrases:
  - a value occurs at least n times
  - minimum number of occurrences
  - at least k days off
  - must be used at least once
  - at least k are true
known_as: {CP-SAT: AddAtLeastOne}
keywords: [value constraint, at least, automaton, automaton with counters,
  alpha-acyclic constraint network(2), arc-consistency]
see_also: {atmost: comparison swapped, exactly: implied by, open_atleast: soft variant,
  among: related, roots: related}
graph_model:
  inputs: x
  generator: SELF
  arc: x[i] = value
  properties: narc >= number
