format: 1
purpose: >-
  No row of `x` repeats a value. Some run of `k` neighbouring values occurs in `maximum` rows, read
  forwards or backwards, and no such run occurs in more.
origin: Design.
categories: [PFD]
arguments:
  maximum: {type: int, doc: how many rows the commonest run occurs in, variable: true}
  k: {type: int, doc: the number of values in a run}
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
requires: [k >= 2, n > 0, k < m]
restrictions: forall(i in 1..n)(gc_alldifferent(row(x, i)))
formulations:
  runs:
    category: PFD
    doc: Counts the later rows that hold each run, in either direction.
    determine:
      occurrences:
        doc: For the run that follows the first p values of row i.
        for: i in 1..n, p in 0..m - k
        value: >-
          1 + sum(j in i + 1..n)(exists(q in 0..m - k)(
          forall(t in 1..k)(x[i, p + t] = x[j, q + t])
          \/ forall(t in 1..k)(x[i, p + t] = x[j, q + k + 1 - t])))
    test: maximum = max(i in 1..n, p in 0..m - k)(occurrences[i, p])
size: O(n^2)
examples:
  holds: '1, 2, [[1, 2, 3], [3, 1, 4], [2, 4, 3]]'
  fails: '1, 2, [[1, 2, 3], [4, 3, 2]]'
all_solutions:
  instance: '1, 2, [[1, 2, 3], [1..4, 3..4, 1..2]]'
  solutions:
    - '1, 2, [[1, 2, 3], [1, 4, 2]]'
    - '1, 2, [[1, 2, 3], [2, 4, 1]]'
    - '1, 2, [[1, 2, 3], [3, 4, 1]]'
    - '1, 2, [[1, 2, 3], [3, 4, 2]]'
    - '1, 2, [[1, 2, 3], [4, 3, 1]]'
typical: [n > 2, k = 2, maximum = 1]
symmetries: [{permute: x}, {rename_values: x}]
properties: [{determined: maximum}, {contractible: x, when: maximum = 1}]
usage: Seating plans in which the same people seldom sit side by side.
phrases:
  - how often the same neighbours recur in rows
  - sit next to each other only once
keywords: [vector, functional dependency]
see_also: {max_occ_of_sorted_tuples_of_values: related, max_occ_of_tuples_of_values: related}
