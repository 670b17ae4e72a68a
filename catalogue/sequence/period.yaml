format: 1
purpose: >-
  The number `period` is the least shift, from 1 on, such that each variable of `x` stands in the
  relation `relop` to the one that many positions later. The length of `x` always qualifies.
origin: N. Beldiceanu.
categories: [PFD]
arguments:
  period: {type: var int, doc: the least shift that fits}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  relop: {type: string, doc: the comparison}
let: {n: length(x)}
restrictions: period in 1..n
function: period
formulations:
  shifts:
    category: PFD
    doc: Tries each shift, and counts those that fail before the first that fits.
    determine:
      fits:
        for: p in 1..n - 1
        value: forall(i in 1..n - p)(compare(x[i], relop, x[i + p]))
    test: period = 1 + sum(true_so_far([not each | each in fits]))
  first:
    category: PFD
    default: true
    doc: Takes the first shift that fits, so each value of the result rules shifts in or out.
    determine:
      fits:
        for: p in 1..n - 1
        value: forall(i in 1..n - p)(compare(x[i], relop, x[i + p]))
    test: period = first_holding(fits)
size: O(n^2)
examples:
  holds: '3, [1, 4, 4, 1, 4, 4, 1], "="'
  fails: '4, [1, 2, 1, 2, 1], "="'
all_solutions:
  instance: '1..2, [1..2, 1..2, 1..2, 1..2], "="'
  solutions:
    - '1, [1, 1, 1, 1], "="'
    - '1, [2, 2, 2, 2], "="'
    - '2, [1, 2, 1, 2], "="'
    - '2, [2, 1, 2, 1], "="'
typical: [period > 1, period < n, relop = "="]
symmetries:
  - {reverse: x, when: 'relop = "=" \/ relop = "!="'}
  - {rename_values: x, when: 'relop = "=" \/ relop = "!="'}
  - translate: x
properties:
  - determined: period
  - {contractible: x, when: 'relop = "=" /\ period = 1'}
usage: Finding after how many days a roster repeats.
notes: The catalogue also says that an end of `x` may be dropped, but that can shorten the period.
picture: sequence
phrases:
  - a sequence repeats itself
  - periodic or cyclic schedule
  - length of the repeating pattern
keywords: [predefined constraint, periodic, timetabling constraint, scheduling constraint,
  sequence, border, functional dependency, pure functional dependency]
see_also: {period_vectors: generalisation, period_except_0: implies}
