format: 1
purpose: >-
  The value `minimum` is taken by a variable of `x`, and no variable of `x` leaves a smaller
  remainder modulo `m`.
origin: 'A relative of `minimum`, from the catalogue.'
categories: [PFD]
arguments:
  minimum: {type: var int, doc: a value of `x` with the least remainder}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
  m: {type: int, doc: the modulus}
let: {n: length(x)}
requires: m > 0
formulations:
  remainders:
    category: PFD
    doc: >-
      Determines the least remainder, compares it with that of `minimum`, and looks for that value
      in `x`.
    determine:
      least: if n = 0 then 0 else min(i in 1..n)(x[i] mod m) endif
    test: minimum mod m = least /\ exists(i in 1..n)(x[i] = minimum)
size: O(n)
examples:
  holds: ['8, [5, 8, 7, 10], 4', '5, [2, 5], 3']
  fails: '5, [5, 8, 7, 10], 4'
all_solutions:
  instance: '2..4, [2..4, 4..6], 3'
  solutions:
    - '2, [2, 5], 3'
    - '3, [3, 4], 3'
    - '3, [3, 5], 3'
    - '3, [3, 6], 3'
    - '4, [2, 4], 3'
    - '4, [4, 4], 3'
    - '4, [4, 5], 3'
typical: [n > 1, min(x) < max(x), m > 1, m < max(x)]
symmetries: [{permute: x}]
usage: >-
  Picking the event that falls earliest in its day, when times count from the start of the week.
notes: >-
  The catalogue and the report call this a functional dependency, but several values may share the
  least remainder, and each of them is accepted. Division rounds down, so the remainder of -1 modulo
  3 is 2.
picture: sequence
phrases:
  - value with the smallest remainder
keywords: [order constraint, modulo, maxint, minimum, functional dependency,
  pure functional dependency]
see_also: {maximum_modulo: comparison swapped, minimum: specialisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: i = j \/ x[i] mod m < x[j] mod m
  properties: exists(k in sources)(x[k] = minimum)
  class: acyclic
