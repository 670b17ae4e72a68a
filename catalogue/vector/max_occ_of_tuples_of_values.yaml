format: 1
purpose: >-
  Each row of `x` increases strictly. Some set of `k` values occurs together in `maximum` rows, and
  no such set occurs in more.
origin: Design.
categories: [GenPat]
arguments:
  maximum: {type: int, doc: how many rows the commonest set occurs in, variable: true}
  k: {type: int, doc: the number of values in a set}
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
requires: [k >= 2, n > 0, k < m]
restrictions: forall(i in 1..n, p in 1..m - 1)(x[i, p] < x[i, p + 1])
formulations:
  shared:
    category: GenPat
    doc: >-
      If `maximum` is 1, no two rows may share `k` values. Otherwise, counts the rows that hold each
      `k` values of a row.
    test: >-
      if maximum = 1
      then forall(i, j in 1..n where i < j)(
      sum(p in 1..m)(exists(q in 1..m)(x[i, p] = x[j, q])) < k)
      else maximum = most_rows_sharing(x, k) endif
size: O(n^2)
examples:
  holds:
    - '2, 2, [[1, 2, 4], [2, 3, 5], [2, 4, 5]]'
    - '1, 2, [[1, 2, 3], [1, 4, 5], [2, 4, 6]]'
    - '2, 3, [[1, 2, 3, 4, 5], [2, 4, 5, 6, 7], [1, 2, 4, 7, 8]]'
  fails: '1, 2, [[1, 2, 4], [2, 3, 4]]'
all_solutions:
  instance: '2, 2, [[1, 2, 3], [1..2, 2..4, 4..5]]'
  solutions:
    - '2, 2, [[1, 2, 3], [1, 2, 4]]'
    - '2, 2, [[1, 2, 3], [1, 2, 5]]'
    - '2, 2, [[1, 2, 3], [1, 3, 4]]'
    - '2, 2, [[1, 2, 3], [1, 3, 5]]'
    - '2, 2, [[1, 2, 3], [2, 3, 4]]'
    - '2, 2, [[1, 2, 3], [2, 3, 5]]'
typical: [n > 2, k = 2, maximum <= 2]
symmetries: [{permute: x}, {translate: x}]
properties: [{determined: maximum}, {contractible: x, when: maximum = 1}]
usage: Block designs such as Steiner systems, where any `k` points lie together in few blocks.
notes: >-
  When `maximum` is above 1, the decomposition grows with the number of ways to choose `k` columns,
  so keep `k` small or close to the length of a row. For any `k`, even checking a fixed matrix is as
  hard as finding a complete bipartite subgraph.
phrases:
  - how often a subset recurs in blocks
  - Steiner systems and packing designs
keywords: [vector, functional dependency]
see_also: {max_occ_of_sorted_tuples_of_values: implies,
  max_occ_of_consecutive_tuples_of_values: related}
