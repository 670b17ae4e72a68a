format: 1
purpose: >-
  The array `o` is a copy of `input` in which each position `p[j]` holds the value `v[j]`. Writes to
  one position must agree.
origin: MiniZinc's `writes`; it is not in the catalogue.
categories: [Logic]
arguments:
  input: {type: 'array[int] of var int', doc: the array before the changes}
  p: {type: 'array[int] of var int', doc: the positions that are written, position_in: input}
  v: {type: 'array[int] of var int', doc: the values that are written}
  o: {type: 'array[int] of var int', doc: the array after the changes}
let: {n: length(input), m: length(p)}
requires: [length(o) = n, length(v) = m]
restrictions: forall(j in 1..m)(p[j] in 1..n)
root: {post: 'std_writes(input, p, v, o)', when: n > 0 /\ m > 0}
formulations:
  items:
    category: Logic
    doc: Each written position has its new value, and each other one its old value.
    test: >-
      forall(j in 1..m)(o[clamp(p[j])] = v[j])
      /\ forall(k in 1..n)(
        if m = 0 then o[k] = input[k] else o[k] = input[k] \/ exists(j in 1..m)(p[j] = k) endif)
size: O(n^2)
examples:
  holds: '[4, 7, 1, 7], [3, 1], [9, 2], [2, 7, 9, 7]'
  fails: '[4, 7], [1, 1], [9, 2], [2, 7]'
all_solutions:
  instance: '[4, 5], [1..2, 1..2], [6, 5..6], [4..6, 5..6]'
  solutions:
    - '[4, 5], [1, 1], [6, 6], [6, 5]'
    - '[4, 5], [1, 2], [6, 5], [6, 5]'
    - '[4, 5], [1, 2], [6, 6], [6, 6]'
    - '[4, 5], [2, 1], [6, 5], [5, 6]'
    - '[4, 5], [2, 1], [6, 6], [6, 6]'
    - '[4, 5], [2, 2], [6, 6], [4, 6]'
typical: [n > 1, m > 1]
symmetries: [{permute: [p, v]}, {rename_values: [input, v, o]}]
properties: [{determined: o}]
usage: A move that changes several cells of the state at once, such as a swap.
phrases:
  - update several items of an array at once
  - parallel assignment
keywords: [array constraint, data constraint, variable subscript, functional dependency]
see_also: {write: specialisation, writes_seq: implies, elements: related}
