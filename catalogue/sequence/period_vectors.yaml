format: 1
purpose: >-
  The number `period` is the least shift, from 1 on, such that each row of `x` matches the row that
  many positions later. Rows match if in every column `k` their items stand in the relation
  `relops[k]`. The number of rows always qualifies.
origin: 'A relative of `period`, from the catalogue.'
categories: [PFD]
arguments:
  period: {type: var int, doc: the least shift that fits}
  x: {type: 'array[int,int] of var int', doc: 'the sequence of vectors, one row each'}
  relops: {type: 'array[int] of string', doc: the comparison for each column}
let: {n: rows(x), m: length(relops)}
requires: n = 0 \/ (m >= 1 /\ columns(x) = m)
restrictions: period in 1..n
function: period
formulations:
  shifts:
    category: PFD
    doc: Tries each shift, and counts those that fail before the first that fits.
    determine:
      fits:
        for: p in 1..n - 1
        value: forall(i in 1..n - p)(forall(k in 1..m)(compare(x[i, k], relops[k], x[i + p, k])))
    test: period = 1 + sum(true_so_far([not each | each in fits]))
  first:
    category: PFD
    default: true
    doc: Takes the first shift that fits, so each value of the result rules shifts in or out.
    determine:
      fits:
        for: p in 1..n - 1
        value: forall(i in 1..n - p)(forall(k in 1..m)(compare(x[i, k], relops[k], x[i + p, k])))
    test: period = first_holding(fits)
size: O(n^2)
examples:
  holds: '2, [[1, 5], [1, 3], [1, 5], [1, 3]], ["=", "="]'
  fails: '1, [[1, 5], [1, 3]], ["=", "<"]'
all_solutions:
  instance: '2, [[1..2, 1], [1..2, 1..2], [1..2, 1..2]], ["=", "="]'
  solutions:
    - '2, [[1, 1], [1, 2], [1, 1]], ["=", "="]'
    - '2, [[1, 1], [2, 1], [1, 1]], ["=", "="]'
    - '2, [[1, 1], [2, 2], [1, 1]], ["=", "="]'
    - '2, [[2, 1], [1, 1], [2, 1]], ["=", "="]'
    - '2, [[2, 1], [1, 2], [2, 1]], ["=", "="]'
    - '2, [[2, 1], [2, 2], [2, 1]], ["=", "="]'
typical: [period > 1, period < n, m > 1]
symmetries:
  - {reverse: x, when: 'forall(each in relops)(each = "=" \/ each = "!=")'}
  - translate: x
properties:
  - determined: period
usage: Finding after how many days the roster of a whole team repeats.
notes: The catalogue also says that an end of `x` may be dropped, but that can shorten the period.
phrases:
  - rows repeat periodically
keywords: [predefined constraint, periodic, sequence, vector, functional dependency,
  pure functional dependency]
see_also: {period: specialisation}
