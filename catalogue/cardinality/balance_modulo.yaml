format: 1
purpose: >-
  Among the variables of `x`, the most frequent remainder modulo `m` occurs `balance` times more
  than the least frequent one. Only remainders that occur are compared.
origin: 'A relative of `balance`, from the catalogue.'
categories: [PFD]
arguments:
  balance:
    type: var int
    doc: the size of the largest class of variables minus that of the smallest
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
  m: {type: int, doc: the modulus}
let: {n: length(x)}
requires: m > 0
restrictions: [balance >= 0, 'balance <= max(0, n - 2)']
function: balance
formulations:
  classes:
    category: PFD
    doc: Determines the balance of the remainders.
    test: balance = gc_balance([v mod m | v in x])
size: O(n^2)
examples:
  holds: '2, [1, 7, 5, 4, 9], 3'
  fails: '1, [1, 4, 2, 5], 3'
all_solutions:
  instance: '1, [0..3, 1..2, 3], 3'
  solutions:
    - '1, [0, 1, 3], 3'
    - '1, [0, 2, 3], 3'
    - '1, [1, 1, 3], 3'
    - '1, [2, 2, 3], 3'
    - '1, [3, 1, 3], 3'
    - '1, [3, 2, 3], 3'
typical: [n > 2, m > 1, m < max(x)]
symmetries: [{permute: x}, {replace: x, keeping: item mod m}]
properties: [{determined: balance}]
usage: Spreading visits evenly over the weekdays that are used, when `x` holds their dates.
notes: Division rounds down, so the remainder of -1 modulo 3 is 2.
phrases:
  - even spread over remainders
  - balance across weekdays
keywords: [value constraint, modulo, assignment, balanced assignment, automaton,
  automaton with array of counters, equivalence, functional dependency, pure functional dependency]
see_also: {balance: specialisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] mod m = x[j] mod m
  properties: range_nscc = balance
  class: equivalence
