format: 1
purpose: >-
  The array `o` is a copy of `input` to which the values `v[j]` are written at the positions `p[j]`,
  one after another. The last write to a position stays.
origin: MiniZinc's `writes_seq`; it is not in the catalogue.
categories: [PFD]
arguments:
  input: {type: 'array[int] of var int', doc: the array before the changes}
  p: {type: 'array[int] of var int', doc: 'the positions that are written, in order', position_in: input}
  v: {type: 'array[int] of var int', doc: the values that are written}
  o: {type: 'array[int] of var int', doc: the array after the changes}
let: {n: length(input), m: length(p)}
requires: [length(o) = n, length(v) = m]
formulations:
  last:
    category: PFD
    doc: Finds the last write to each position, and looks up its value.
    determine:
      written: overwritten(input, p, v)
    test: forall(k in 1..n)(o[k] = written[k])
size: O(n^2)
examples:
  holds: '[4, 7, 1, 7], [3, 1, 3], [9, 2, 5], [2, 7, 5, 7]'
  fails: '[4, 7], [1, 1], [9, 2], [9, 7]'
all_solutions:
  instance: '[4, 5], [1..2, 1..2], [6, 5], [4..6, 5..6]'
  solutions:
    - '[4, 5], [1, 1], [6, 5], [5, 5]'
    - '[4, 5], [1, 2], [6, 5], [6, 5]'
    - '[4, 5], [2, 1], [6, 5], [5, 6]'
    - '[4, 5], [2, 2], [6, 5], [4, 5]'
typical: [n > 1, m > 1]
symmetries: [{rename_values: [input, v, o]}]
properties: [{determined: o}]
usage: The memory of a program after a run of assignments to cells that are not known in advance.
notes: As with the standard global, a position outside the array changes nothing.
phrases:
  - a series of array updates where the last wins
  - overwrite in order
keywords: [array constraint, data constraint, variable subscript, functional dependency]
see_also: {write: specialisation, writes: implied by}
