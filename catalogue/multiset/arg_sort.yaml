format: 1
purpose: >-
  The array `permutation` lists the positions of `xs` in increasing order of their values. Positions
  with equal values keep their order.
origin: MiniZinc's `arg_sort`; it is not in the catalogue.
synonyms: [argsort]
categories: [GenPat]
arguments:
  xs: {type: 'array[int] of var int', doc: the variables to sort}
  permutation: {type: 'array[int] of var int', doc: where each item of the sorted list comes from, position_in: xs}
let: {n: length(xs)}
requires: length(permutation) = n
restrictions: forall(k in 1..n)(permutation[k] in 1..n)
root: {post: 'std_arg_sort(xs, permutation)', when: n > 1}
array_function:
  result: permutation
  like: xs
  within: 1..n
  determine:
    least: lb(xs)
    keys: sort([(xs[i] - least) * n + i - 1 | i in 1..n])
  value: '[keys[k] mod nonzero(n) + 1 | k in 1..n]'
  total: true
formulations:
  lookup:
    category: GenPat
    doc: Looks up the values in the listed order. They must rise wherever the positions do not.
    determine:
      sorted: {for: k in 1..n, value: 'xs[clamp(permutation[k])]'}
    test: >-
      gc_alldifferent(permutation)
      /\ forall(k in 1..n - 1)(sorted[k] + (permutation[k] >= permutation[k + 1]) <= sorted[k + 1])
size: O(n^2)
examples:
  holds: '[7, 3, 9, 3], [2, 4, 1, 3]'
  fails: '[7, 3, 3], [3, 2, 1]'
all_solutions:
  instance: '[1..2, 1..2, 2], [1..2, 1..3, 2..3]'
  solutions:
    - '[1, 1, 2], [1, 2, 3]'
    - '[1, 2, 2], [1, 2, 3]'
    - '[2, 1, 2], [2, 1, 3]'
    - '[2, 2, 2], [1, 2, 3]'
typical: [n > 2, min(xs) < max(xs)]
symmetries: [{translate: xs}]
properties: [{determined: permutation}]
usage: Listing jobs by their start, so that each can be related to the next.
phrases:
  - indices that sort an array
  - order of the items by value
  - stable sorting permutation
keywords: [sort, permutation, functional dependency]
see_also: {sort_permutation: related, sort: related, arg_min: related}
