format: 1
purpose: The variables of `x` take at least `nval` distinct values.
origin: Regin (1995).
synonyms: [k_diff]
categories: [GenPat]
arguments:
  nval: {type: var int, doc: the least number of distinct values}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
let: {n: length(x)}
restrictions:
  - nval >= 0
  - nval <= n
  - nval <= value_range(x)
root: {post: 'nval <= gc_nvalue(x)', when: n > 0}
formulations:
  count:
    category: GenPat
    doc: Determines the number of distinct values, then compares it with `nval`.
    default: true
    determine:
      found: distinct_count(x)
    test: nval <= found
  values:
    category: Logic
    doc: Counts the values that some variable takes.
    explains: true
    published: >-
      The published decomposition has an equivalence where an implication is meant, which makes it
      `nvalue`, and its rules need every bound of `nval` at once.
    test: nval <= sum(t in dom(x))(exists(i in 1..n)(x[i] = t))
size: O(n^2)
examples:
  holds: '2, [5, 2, 5, 8, 2]'
  fails: '3, [5, 2, 5]'
all_solutions:
  instance: '2..3, [1..2, 2, 1..3]'
  solutions:
    - '2, [1, 2, 1]'
    - '2, [1, 2, 2]'
    - '2, [1, 2, 3]'
    - '2, [2, 2, 1]'
    - '2, [2, 2, 3]'
    - '3, [1, 2, 3]'
typical: [nval > 0, nval < n]
symmetries: [{permute: x}, {rename_values: x}, {decrease: nval}]
properties: [{extensible: x}]
usage: Spreading copies of a file over enough different servers.
phrases:
  - at least k different values
  - diversity or variety
keywords: [counting constraint, value partitioning constraint,
  number of distinct equivalence classes, number of distinct values, strongly connected component,
  equivalence, bipartite matching, arc-consistency]
see_also: {atmost_nvalue: comparison swapped, and: implied by, equivalent: implied by,
  imply: implied by, nand: implied by, nor: implied by, nvalue: implied by,
  nvisible_from_end: implied by}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: nscc >= nval
  class: equivalence
