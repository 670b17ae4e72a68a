format: 1
purpose: The array `y` holds the values of `x` in increasing order, each as often as `x` does.
origin: 'Older, Swinkels and van Emden (1995).'
synonyms: [sortedness, sorted, sorting]
categories: [PFD]
arguments:
  x: {type: 'array[int] of var int', doc: the variables to sort, optional: first}
  y: {type: 'array[int] of var int', doc: 'the same values, sorted', optional: second, one_of: x}
let: {n: length(x)}
requires: length(y) = n
root:
  post: std_sort(x, y)
  when: n > 0
array_function: {result: y, like: x, within: lb(x)..ub(x), value: sort(x), total: true}
formulations:
  network:
    category: PFD
    default: true
    doc: Sorts `x` with a network of comparisons, then compares the result with `y`.
    determine:
      s: sort(x)
    test: forall(i in 1..n)(y[i] = s[i])
  counts:
    category: Logic
    doc: >-
      Each value occurs equally often on both sides. Unless `y` is fixed, the sorting network is
      there as well, since it finds `y` without search.
    default: true
    when: width(y) <= 32
    determine:
      known: forall(i in 1..n)(width(y[i]) = 1)
      s: sort([x[i] | i in 1..n where not known])
    test: >-
      forall(i in 1..n)(x[i] in dom(y))
      /\ forall(t in dom(y))(sum(i in 1..n)(x[i] = t) = sum(i in 1..n)(y[i] = t))
      /\ if known then forall(i in 1..n - 1)(y[i] <= y[i + 1])
      else forall(i in 1..n)(y[i] = s[i]) endif
size: O(n log^2 n)
examples:
  holds: '[6, 2, 9, 2, 4], [2, 2, 4, 6, 9]'
  fails: '[6, 2, 6], [2, 2, 6]'
all_solutions:
  instance: '[1..3, 2, 1..2], [1, 1..2, 2..3]'
  solutions:
    - '[1, 2, 1], [1, 1, 2]'
    - '[1, 2, 2], [1, 2, 2]'
    - '[2, 2, 1], [1, 2, 2]'
    - '[3, 2, 1], [1, 2, 3]'
typical: [n > 1, min(x) < max(x)]
symmetries: [{permute: x}, {translate: [x, y]}]
properties: [{determined: y}]
usage: Speaking of the smallest, the median or the k-th largest of some variables.
phrases:
  - sorted copy of an array
  - put the values in ascending order
  - median or order statistics
  - kth smallest with ties
  - one array is the other in order
  - sorted version of a list
keywords: [core, constraint between two collections of variables, sort, permutation,
  functional dependency, pure functional dependency, bound-consistency]
see_also: {sort_permutation: generalisation, lex_greatereq: implies, same: implies}
graph_model:
  - inputs: [x, y]
    generator: PRODUCT
    arc: x[i] = y[j]
    properties: [nsource = n, nsink = n]
    components: nsource = nsink
  - inputs: y
    generator: PATH
    arc: y[i] <= y[j]
    properties: narc = max(n - 1, 0)
    note: The published model asks for `n - 1` arcs, which an empty array cannot have.
