format: 1
purpose: >-
  The values that `x` takes fall into exactly `number` blocks of consecutive integers, with gaps
  between them.
origin: N. Beldiceanu.
categories: [PFD]
arguments:
  number: {type: var int, doc: how many blocks there are}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
let: {n: length(x)}
restrictions: number in 1..n
function: number
formulations:
  sort:
    category: PFD
    doc: Sorts the values, and counts the gaps between neighbours.
    default: true
    determine:
      s: sort(x)
    test: number = 1 + sum(i in 1..n - 1)(s[i] + 1 < s[i + 1])
  values:
    category: PFD
    doc: Counts the values in use that have no value in use just below them.
    default: true
    when: width(x) <= 4 * n
    explains: true
    test: number = sum(t in dom(x))(exists(i in 1..n)(x[i] = t) /\ forall(i in 1..n)(x[i] != t - 1))
size: O(n^2)
examples:
  holds: '3, [3, 8, 2, 9, 3, 6]'
  fails: '1, [3, 2, 5]'
all_solutions:
  instance: '2, [1..4, 2..5, 2]'
  solutions:
    - '2, [1, 4, 2]'
    - '2, [1, 5, 2]'
    - '2, [2, 4, 2]'
    - '2, [2, 5, 2]'
    - '2, [3, 5, 2]'
    - '2, [4, 2, 2]'
    - '2, [4, 4, 2]'
    - '2, [4, 5, 2]'
typical: [number > 1, n > 1]
symmetries: [{permute: x}, {translate: x}, {negate: x}]
properties: [{determined: number}]
usage: Counting the separate stretches of days on which something is planned.
phrases:
  - number of clusters of adjacent values
  - how many separate ranges the values form
keywords: [value constraint, consecutive values, strongly connected component,
  functional dependency, pure functional dependency]
see_also: {max_size_set_of_consecutive_var: related, min_size_set_of_consecutive_var: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: abs(x[i] - x[j]) <= 1
  properties: nscc = number
  class: symmetric
