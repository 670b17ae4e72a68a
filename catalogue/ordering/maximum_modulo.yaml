format: 1
purpose: >-
  The value `maximum` is taken by a variable of `x`, and no variable of `x` leaves a larger
  remainder modulo `m`.
origin: 'A relative of `maximum`, from the catalogue.'
categories: [PFD]
arguments:
  maximum: {type: var int, doc: a value of `x` with the greatest remainder}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
  m: {type: int, doc: the modulus}
let: {n: length(x)}
requires: m > 0
formulations:
  remainders:
    category: PFD
    doc: >-
      Determines the greatest remainder, compares it with that of `maximum`, and looks for that
      value in `x`.
    determine:
      greatest: if n = 0 then 0 else max(i in 1..n)(x[i] mod m) endif
    test: maximum mod m = greatest /\ exists(i in 1..n)(x[i] = maximum)
size: O(n)
examples:
  holds: ['7, [5, 8, 7, 10], 4', '5, [2, 5], 3']
  fails: '10, [5, 8, 7, 10], 4'
all_solutions:
  instance: '2..4, [2..4, 4..6], 3'
  solutions:
    - '2, [2, 4], 3'
    - '2, [2, 5], 3'
    - '2, [2, 6], 3'
    - '3, [3, 6], 3'
    - '4, [3, 4], 3'
    - '4, [4, 4], 3'
    - '4, [4, 6], 3'
typical: [n > 1, min(x) < max(x), m > 1, m < max(x)]
symmetries: [{permute: x}]
usage: Picking the event that falls latest in its day, when times count from the start of the week.
notes: >-
  The catalogue and the report call this a functional dependency, but several values may share the
  greatest remainder, and each of them is accepted. Division rounds down, so the remainder of -1
  modulo 3 is 2.
picture: sequence
phrases:
  - value with the largest remainder
keywords: [order constraint, modulo, maximum, functional dependency, pure functional dependency]
see_also: {minimum_modulo: comparison swapped, maximum: specialisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: i = j \/ x[i] mod m > x[j] mod m
  properties: exists(k in sources)(x[k] = maximum)
  class: acyclic
