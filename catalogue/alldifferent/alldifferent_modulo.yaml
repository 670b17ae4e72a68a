format: 1
purpose: No two variables of `x` have the same remainder modulo `m`.
origin: 'A relative of `alldifferent`, from the catalogue.'
synonyms: [alldiff_modulo, alldistinct_modulo]
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
  m: {type: int, doc: the modulus}
let: {n: length(x)}
requires: m > 0
formulations:
  remainders:
    category: Sort
    doc: Once sorted, the remainders increase strictly.
    test: gc_alldifferent([v mod m | v in x])
size: O(n^2)
examples:
  holds: '[12, 5, 9, 3], 5'
  fails: '[12, 5, 7], 5'
all_solutions:
  instance: '[0..3, 1..4, 4..5], 3'
  solutions:
    - '[0, 1, 5], 3'
    - '[0, 2, 4], 3'
    - '[0, 4, 5], 3'
    - '[1, 3, 5], 3'
    - '[2, 3, 4], 3'
    - '[3, 1, 5], 3'
    - '[3, 2, 4], 3'
    - '[3, 4, 5], 3'
typical: [n > 2, m > 1]
symmetries: [{permute: x}, {translate: x}, {replace: x, keeping: item mod m}]
properties: [{contractible: x}]
usage: Giving the operations of a repeating schedule their own slots in the period.
notes: Division rounds down, so the remainder of -1 modulo 3 is 2.
phrases:
  - distinct remainders
  - different weekdays or positions in a cycle
  - hash without collisions
keywords: [value constraint, modulo, all different, sort based reformulation, automaton,
  automaton with array of counters, one_succ, arc-consistency]
see_also: {soft_alldifferent_var: implies, alldifferent: specialisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] mod m = x[j] mod m
  properties: max_nscc <= 1
  class: one_succ
