format: 1
purpose: >-
  The rows of `x` are distinct, and row `i` comes in place `permutation[i]` when they are sorted
  lexicographically.
origin: 'A relative of `sort_permutation`, from the catalogue.'
categories: [PFD]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
  permutation: {type: 'array[int] of var int', doc: 'the rank of each row, from 1 for the least'}
let: {n: rows(x), m: columns(x)}
requires: length(permutation) = n
restrictions: forall(i in 1..n)(permutation[i] in 1..n)
formulations:
  ranks:
    category: PFD
    doc: The rank of a row is one more than the number of rows that are less.
    determine:
      less:
        doc: Whether row i is less than the later row j.
        for: i, j in 1..n
        value: if i < j then lex_precedes(row(x, i), row(x, j), false) else false endif
      rank:
        for: i in 1..n
        value: 1 + sum(j in 1..i - 1)(less[j, i]) + sum(j in i + 1..n)(not less[i, j])
    test: gc_lex_alldifferent(x) /\ forall(i in 1..n)(permutation[i] = rank[i])
size: O(n^2)
examples:
  holds: '[[4, 1], [2, 7], [4, 0], [1, 9]], [4, 2, 3, 1]'
  fails: ['[[4, 1], [2, 7]], [1, 2]', '[[4, 1], [4, 1]], [1, 2]']
all_solutions:
  instance: '[[1..2, 2], [2, 1..3]], [1..2, 1..2]'
  solutions:
    - '[[1, 2], [2, 1]], [1, 2]'
    - '[[1, 2], [2, 2]], [1, 2]'
    - '[[1, 2], [2, 3]], [1, 2]'
    - '[[2, 2], [2, 1]], [2, 1]'
    - '[[2, 2], [2, 3]], [1, 2]'
typical: [n > 1, m > 1]
symmetries: [{permute: [x, permutation]}, {translate: x}]
properties: [{determined: permutation}]
usage: Ranking items by several criteria, each of which breaks the ties of those before it.
notes: Equal rows make the call false. Ranks count from 1, however the arrays are indexed.
phrases:
  - lexicographic rank of each row
  - sort by several keys
keywords: [sort, permutation, functional dependency]
see_also: {sort_permutation: related}
