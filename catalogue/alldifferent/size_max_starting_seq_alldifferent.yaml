format: 1
purpose: >-
  The first `size` variables of `x` are all different, and the next one, if there is one, repeats
  one of them.
origin: 'A relative of `size_max_seq_alldifferent`, from the catalogue.'
synonyms: [size_maximal_starting_sequence_alldiff, size_maximal_starting_sequence_alldistinct,
  size_maximal_starting_sequence_alldifferent]
categories: [PFD]
arguments:
  size: {type: var int, doc: the length of the longest prefix without a repeat}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
restrictions: size in 0..n
function: size
formulations:
  prefixes:
    category: PFD
    explains: true
    doc: Determines which prefixes have no repeat, and counts them.
    determine:
      distinct:
        for: i in 0..n
        within: bool
        value: if i = 0 then true else distinct[i - 1] /\ forall(j in 1..i - 1)(x[j] != x[i]) endif
    test: size = sum(i in 1..n)(distinct[i])
  first_repeat:
    category: PFD
    default: true
    doc: Finds the first item that is followed by a value seen before.
    determine:
      repeated: '[exists(j in 1..i)(x[j] = x[i + 1]) | i in 1..n - 1]'
    test: size = if n = 0 then 0 else first_holding(repeated) endif
size: O(n^2)
examples:
  holds: '3, [5, 2, 7, 2, 3, 1, 4]'
  fails: '2, [5, 2, 7]'
all_solutions:
  instance: '2..3, [1..2, 1..3, 2]'
  solutions:
    - '2, [1, 2, 2]'
    - '2, [2, 1, 2]'
    - '2, [2, 3, 2]'
    - '3, [1, 3, 2]'
typical: [size > 2, size < n]
symmetries: [{translate: x}, {rename_values: x}]
properties: [{determined: size}]
usage: Finding how far a walk gets before it first comes back to a place.
picture: sequence
phrases:
  - longest prefix without a repeat
  - position of the first duplicate
keywords: [sliding sequence constraint, open constraint, conditional constraint, sequence,
  all different, disequality, hypergraph, functional dependency, pure functional dependency]
see_also: {atleast_nvalue: implies, alldifferent: related, open_alldifferent: related,
  size_max_seq_alldifferent: related}
graph_model:
  inputs: x
  generator: PATH_1
  arc: gc_alldifferent(x[i..j])
  properties: narc = size
  class: acyclic
