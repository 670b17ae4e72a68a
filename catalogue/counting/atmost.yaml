format: 1
purpose: At most `number` variables of `x` take `value`.
origin: CHIP.
synonyms: [count]
categories: ['Auto(1,1)']
also_as: at_most
arguments:
  number: {type: int, doc: the greatest count, variable: true}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(value) + 1}
  value: {type: int, doc: the value that is counted, variable: true}
let: {n: length(x)}
root:
  variable: true
  post: std_count_geq(x, value, number)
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
    test: hits <= number
  sum:
    category: Logic
    doc: One sum counts the variables that take the value.
    default: true
    test: sum(i in 1..n)(x[i] = value) <= number
size: O(n)
examples:
  holds: '2, [7, 3, 5, 7, 1], 7'
  fails: '1, [7, 3, 7], 7'
all_solutions:
  instance: '1, [1..2, 1..3, 2..3], 2'
  solutions:
    - '1, [1, 1, 2], 2'
    - '1, [1, 1, 3], 2'
    - '1, [1, 2, 3], 2'
    - '1, [1, 3, 2], 2'
    - '1, [1, 3, 3], 2'
    - '1, [2, 1, 3], 2'
    - '1, [2, 3, 3], 2'
typical: [number > 0, number < n]
symmetries:
  - {permute: x}
  - {rename_values: [x, value]}
  - {replace: x, keeping: item = value}
  - {increase: number}
properties: [{contractible: x}]
usage: Limiting how many tasks go to one machine.
phrases:
  - a value occurs at most n times
  - no more than k of them
  - cap on the occurrences of one value
  - at most one is true
  - limit how often a value is used
  - at most k are selected
known_as: {CP-SAT: AddAtMostOne}
keywords: [value constraint, at most, automaton, automaton with counters,
  alpha-acyclic constraint network(2), arc-consistency]
see_also: {atleast: comparison swapped, cumulative: generalisation, exactly: implied by,
  open_atmost: soft variant, among: related, roots: related}
graph_model:
  inputs: x
  generator: SELF
  arc: x[i] = value
  properties: narc <= number
