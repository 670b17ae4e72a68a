format: 1
purpose: >-
  Exactly `nchange` rows of `x` change towards the next row, which means that in some column `k` the
  item stands in the relation `relops[k]` to the one below it.
origin: 'A relative of `change`, from the catalogue.'
categories: [PFD, 'Auto(1,m)']
arguments:
  nchange: {type: var int, doc: how many pairs of neighbours count}
  x: {type: 'array[int,int] of var int', doc: 'the sequence of vectors, one row each'}
  relops: {type: 'array[int] of string', doc: the comparison for each column}
let: {n: rows(x), m: length(relops)}
requires: n = 0 \/ (m >= 1 /\ columns(x) = m)
restrictions: [nchange >= 0, nchange < n]
function: nchange
formulations:
  automaton:
    category: [PFD, 'Auto(1,m)']
    doc: Reads one pair of neighbours at a time, and counts those that qualify.
    automaton:
      over: i in 1..n - 1
      letters:
        counts: exists(k in 1..m)(compare(x[i, k], relops[k], x[i + 1, k]))
        other: otherwise
      counters:
        changes: {start: 0, within: 0..i}
      states:
        reading: {counts: {changes: changes + 1}, other: reading}
    test: nchange = changes
  sum:
    category: PFD
    doc: Adds up the pairs that qualify.
    default: true
    test: nchange = sum(i in 1..n - 1)(exists(k in 1..m)(compare(x[i, k], relops[k], x[i + 1, k])))
size: O(n)
examples:
  holds: '2, [[1, 4], [1, 4], [2, 4], [3, 5]], ["!=", "!="]'
  fails: '1, [[1, 4], [1, 3]], ["!=", "<"]'
all_solutions:
  instance: '1, [[1..2, 1], [1..2, 1..2], [2, 1..2]], ["!=", "<"]'
  solutions:
    - '1, [[1, 1], [1, 1], [2, 1]], ["!=", "<"]'
    - '1, [[1, 1], [1, 1], [2, 2]], ["!=", "<"]'
    - '1, [[1, 1], [2, 1], [2, 1]], ["!=", "<"]'
    - '1, [[1, 1], [2, 2], [2, 1]], ["!=", "<"]'
    - '1, [[1, 1], [2, 2], [2, 2]], ["!=", "<"]'
    - '1, [[2, 1], [2, 1], [2, 2]], ["!=", "<"]'
    - '1, [[2, 1], [2, 2], [2, 1]], ["!=", "<"]'
    - '1, [[2, 1], [2, 2], [2, 2]], ["!=", "<"]'
typical: [nchange > 0, n > 1, m > 1]
symmetries: [{translate: x}]
properties:
  - determined: nchange
usage: Counting the set-ups of a machine that has several settings.
phrases:
  - changes between successive rows
  - reconfigurations from one period to the next
keywords: [Berge-acyclic constraint network, automaton, automaton with counters, number of changes,
  vector, functional dependency, pure functional dependency]
see_also: {change: specialisation, change_pair: specialisation}
