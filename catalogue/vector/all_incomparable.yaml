format: 1
purpose: >-
  When each row of `x` is sorted, each of any two rows is less than the other at some position.
origin: 'A relative of `incomparable`, from the catalogue.'
synonyms: [all_incomparables]
categories: [Conj]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
formulations:
  pairs:
    category: Conj
    doc: Every two rows are incomparable.
    test: forall(i, j in 1..n where i < j)(gc_incomparable(row(x, i), row(x, j)))
size: O(n^2)
examples:
  holds: '[[1, 9], [7, 2], [4, 5]]'
  fails: '[[1, 9], [7, 2], [3, 8]]'
all_solutions:
  instance: '[[1, 6], [2..5, 2..5], [3, 4]]'
  solutions:
    - '[[1, 6], [2, 5], [3, 4]]'
    - '[[1, 6], [5, 2], [3, 4]]'
typical: [m > 1, n > m]
symmetries: [{permute: x}, {permute_columns: x}, {translate: x}]
properties: [{contractible: x}]
usage: Tiling with rectangles of which none fits inside another.
phrases:
  - no row dominates another once sorted
  - antichain
  - no box fits in another
keywords: [system of constraints, decomposition, vector, no loop, symmetric]
see_also: {lex_alldifferent: implies, incomparable: part of system of constraints}
graph_model:
  inputs: x
  generator: CLIQUE(!=)
  arc: gc_incomparable(row(x, i), row(x, j))
  properties: narc = n * (n - 1)
  class: [no_loop, symmetric]
