format: 1
purpose: >-
  No row of `x` repeats a value. Some set of `k` values occurs together in `maximum` rows, and no
  such set occurs in more.
origin: Design.
categories: [GenPat]
arguments:
  maximum: {type: int, doc: how many rows the commonest set occurs in, variable: true}
  k: {type: int, doc: the number of values in a set}
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
requires: [k >= 2, n > 0, k < m]
restrictions: forall(i in 1..n)(gc_alldifferent(row(x, i)))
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
    - '2, 2, [[4, 1, 2], [2, 5, 3], [5, 4, 2]]'
    - '1, 2, [[1, 2, 3], [1, 4, 5], [2, 4, 6]]'
    - '2, 3, [[1, 2, 3, 4, 5], [2, 4, 5, 6, 7], [1, 2, 4, 7, 8]]'
  fails: '1, 2, [[4, 1, 2], [2, 3, 4]]'
all_solutions:
  instance: '2, 2, [[3, 1, 2], [3..5, 1..2, {1, 4}]]'
  solutions:
    - '2, 2, [[3, 1, 2], [3, 1, 4]]'
    - '2, 2, [[3, 1, 2], [3, 2, 1]]'
    - '2, 2, [[3, 1, 2], [3, 2, 4]]'
    - '2, 2, [[3, 1, 2], [4, 2, 1]]'
    - '2, 2, [[3, 1, 2], [5, 2, 1]]'
typical: [n > 2, k = 2, maximum <= 2]
symmetries: [{permute: x}, {permute_columns: x}, {rename_values: x}]
properties: [{determined: maximum}, {contractible: x, when: maximum = 1}]
usage: Block designs such as Steiner systems, where any `k` points lie together in few blocks.
notes: >-
  When `maximum` is above 1, the decomposition grows with the number of ways to choose `k` columns,
  so keep `k` small or close to the length of a row. For any `k`, even checking a fixed matrix is as
  hard as finding a complete bipartite subgraph.
phrases:
  - how often the same people meet in groups
  - social golfers with unordered rows
keywords: [vector, functional dependency]
see_also: {max_occ_of_tuples_of_values: implied by,
  max_occ_of_consecutive_tuples_of_values: related}
