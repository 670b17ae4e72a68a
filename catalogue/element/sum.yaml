format: 1
purpose: >-
  The variable `index` equals some `ind[i]`, and `s` is the sum of the items of `constants` at the
  positions in `sets[i]`.
origin: Yunes (2002).
synonyms: [sum_pred]
categories: [GenPat]
arguments:
  index: {type: var int, doc: the key of the set that is chosen}
  ind: {type: 'array[int] of int', doc: the key of each set}
  sets:
    type: 'array[int] of set of int'
    doc: the positions that each set adds up
    position_in: constants
  constants: {type: 'array[int] of int', doc: the numbers to add}
  s: {type: var int, doc: the sum}
let: {n: length(ind), m: length(constants)}
requires:
  - length(sets) = n
  - forall(i, j in 1..n where i < j)(ind[i] != ind[j])
function: s
formulations:
  lookup:
    category: GenPat
    doc: Adds up each set at compile time, and looks up the total by its key.
    default: true
    determine:
      total: {for: i in 1..n, value: 'sum(j in 1..m where j in sets[i])(constants[j])'}
    test: s = keyed_entry(index, ind, total, total[clamp(1)]) /\ exists(i in 1..n)(index = ind[i])
  keys:
    category: Logic
    doc: The index is some key, and each key implies the total of its set.
    explains: true
    determine:
      total: {for: i in 1..n, value: 'sum(j in 1..m where j in sets[i])(constants[j])'}
    test: exists(i in 1..n)(index = ind[i]) /\ forall(i in 1..n)(index = ind[i] -> s = total[i])
size: O(n)
examples:
  holds: '7, [2, 7], [{1, 2}, {2, 3, 4}], [5, 1, 4, 3], 8'
  fails: '2, [2, 7], [{1, 2}, {2, 3, 4}], [5, 1, 4, 3], 8'
all_solutions:
  instance: '1..4, [1, 2, 4], [{1}, {1, 2}, {2, 3}], [2, 1, 3], 2..4'
  solutions:
    - '1, [1, 2, 4], [{1}, {1, 2}, {2, 3}], [2, 1, 3], 2'
    - '2, [1, 2, 4], [{1}, {1, 2}, {2, 3}], [2, 1, 3], 3'
    - '4, [1, 2, 4], [{1}, {1, 2}, {2, 3}], [2, 1, 3], 4'
typical: [n > 1, m > n, min(constants) < max(constants)]
symmetries: [{permute: [ind, sets]}, {rename_values: [index, ind]}]
properties: [{determined: s}]
usage: The cost of one bundle of items, chosen among several.
notes: A member of a set that is not a position of `constants` adds nothing.
phrases:
  - sum of constants over a set chosen by an index
  - cost of the chosen bundle
keywords: [data constraint, linear programming, convex hull relaxation, sum, functional dependency]
see_also: {element: related, sum_ctr: related, sum_set: related}
graph_model:
  - inputs: ['ind, sets', constants]
    generator: PRODUCT
    arc: index = ind[i] /\ j in sets[i]
    properties: sum(k in sinks)(constants[k]) = s
  - inputs: ind
    generator: SELF
    arc: index = ind[i]
    properties: narc = 1
    note: >-
      The published model lacks this graph, and so accepts an `index` that is not listed if `s` is
      0.
