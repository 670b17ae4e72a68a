format: 1
purpose: >-
  The integers are cut into intervals of `size_interval` values, one of which starts at 0. The
  fullest interval holds `balance` more variables of `x` than the emptiest one that holds any.
origin: 'A relative of `balance`, from the catalogue.'
categories: [PFD]
arguments:
  balance:
    type: var int
    doc: the size of the largest class of variables minus that of the smallest
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
  size_interval: {type: int, doc: the number of values in each interval}
let: {n: length(x)}
requires: size_interval > 0
restrictions: [balance >= 0, 'balance <= max(0, n - 2)']
function: balance
formulations:
  classes:
    category: PFD
    doc: Determines the balance of the interval numbers.
    test: balance = gc_balance([v div size_interval | v in x])
size: O(n^2)
examples:
  holds: '2, [0, 7, 2, 1, 4], 3'
  fails: '1, [0, 2, 3, 5], 3'
all_solutions:
  instance: '1, [0..3, 1..2, 3], 2'
  solutions:
    - '1, [0, 1, 3], 2'
    - '1, [0, 2, 3], 2'
    - '1, [1, 1, 3], 2'
    - '1, [1, 2, 3], 2'
    - '1, [2, 1, 3], 2'
    - '1, [3, 1, 3], 2'
typical: [n > 2, size_interval > 1, size_interval < value_range(x)]
symmetries: [{permute: x}, {replace: x, keeping: item div size_interval}]
properties: [{determined: balance}]
usage: Spreading exams evenly over the days that are used, when `x` holds their hours.
notes: Division rounds down, so -1 and 0 never lie in the same interval.
phrases:
  - even spread over periods or buckets
  - flat histogram
keywords: [value constraint, interval, assignment, balanced assignment, automaton,
  automaton with array of counters, equivalence, functional dependency, pure functional dependency]
see_also: {balance: specialisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] div size_interval = x[j] div size_interval
  properties: range_nscc = balance
  class: equivalence
