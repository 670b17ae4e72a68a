format: 1
purpose: The array `o` is a copy of `input` in which position `i` holds the value `v`.
origin: MiniZinc's `write`; it is not in the catalogue.
synonyms: [store]
categories: [PFD]
arguments:
  input: {type: 'array[int] of var int', doc: the array before the change}
  i: {type: var int, doc: the position that is written, position_in: input}
  v: {type: var int, doc: the value that is written}
  o: {type: 'array[int] of var int', doc: the array after the change}
let: {n: length(input)}
requires: length(o) = n
root: {post: 'std_write(input, i, v, o)', when: n > 0}
formulations:
  items:
    category: PFD
    doc: Each item is the new value or the old one.
    test: forall(k in 1..n)(o[k] = if i = k then v else input[k] endif)
size: O(n)
examples:
  holds: '[4, 7, 1, 7], 3, 9, [4, 7, 9, 7]'
  fails: '[4, 7, 1], 3, 9, [4, 9, 9]'
all_solutions:
  instance: '[4, 5], 1..2, 5..6, [4..6, 5..6]'
  solutions:
    - '[4, 5], 1, 5, [5, 5]'
    - '[4, 5], 1, 6, [6, 5]'
    - '[4, 5], 2, 5, [4, 5]'
    - '[4, 5], 2, 6, [4, 6]'
typical: [n > 1, i in 1..n]
symmetries: [{rename_values: [input, v, o]}]
properties: [{determined: o}]
usage: One step of a plan or a program, which changes one cell of the state.
notes: As with the standard global, a position outside the array changes nothing.
phrases:
  - update one item of an array
  - copy with one position replaced
  - array store, next state in planning
keywords: [array constraint, data constraint, variable subscript, functional dependency]
see_also: {writes: generalisation, writes_seq: generalisation, element: related}
