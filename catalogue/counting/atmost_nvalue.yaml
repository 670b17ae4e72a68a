format: 1
purpose: The variables of `x` take at most `nval` distinct values.
origin: 'Bessiere, Hebrard, Hnich, Kiziltan and Walsh (2005).'
synonyms: [soft_alldiff_max_var, soft_alldifferent_max_var, soft_alldistinct_max_var]
categories: [GenPat]
arguments:
  nval: {type: var int, doc: the greatest number of distinct values}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
let: {n: length(x)}
restrictions: nval >= min(1, n)
root: {post: 'nval >= gc_nvalue(x)', when: n > 0}
formulations:
  count:
    category: GenPat
    doc: Determines the number of distinct values, then compares it with `nval`.
    default: true
    determine:
      found: distinct_count(x)
    test: nval >= found
  values:
    category: Logic
    doc: Counts the values that some variable takes.
    explains: true
    published: >-
      The published decomposition has an equivalence where an implication is meant, in 2023 with the
      wrong sign, and its rules need every bound of `nval` at once.
    test: nval >= sum(t in dom(x))(exists(i in 1..n)(x[i] = t))
size: O(n^2)
examples:
  holds: '4, [5, 2, 5, 8, 2]'
  fails: '2, [5, 2, 8]'
all_solutions:
  instance: '1..2, [1..2, 2..3, {1, 3}]'
  solutions:
    - '2, [1, 2, 1]'
    - '2, [1, 3, 1]'
    - '2, [1, 3, 3]'
    - '2, [2, 2, 1]'
    - '2, [2, 2, 3]'
    - '2, [2, 3, 3]'
typical: [nval > 1, nval < n]
symmetries: [{permute: x}, {rename_values: x}, {increase: nval}]
properties: [{contractible: x}]
usage: Limiting how many warehouses are opened to serve all customers.
phrases:
  - at most k different values
  - limit or minimise the number of colours, machines or suppliers used
keywords: [counting constraint, value partitioning constraint,
  number of distinct equivalence classes, number of distinct values, 3-SAT,
  strongly connected component, equivalence, bound-consistency]
see_also: {atleast_nvalue: comparison swapped, nvalue: implied by, soft_all_equal_max_var: related,
  soft_all_equal_min_ctr: related, soft_all_equal_min_var: related, soft_alldifferent_ctr: related,
  soft_alldifferent_var: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: nscc <= nval
  class: equivalence
