format: 1
purpose: >-
  The longest stretch of neighbouring variables of `x` that are all different has `size` variables.
origin: N. Beldiceanu.
synonyms: [size_maximal_sequence_alldiff, size_maximal_sequence_alldistinct,
  size_maximal_sequence_alldifferent]
categories: [PFD]
arguments:
  size: {type: var int, doc: the length of the longest stretch}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
restrictions: size in 0..n
function: size
formulations:
  stretches:
    category: PFD
    doc: Determines the longest such stretch that ends at each position, and takes the best.
    determine:
      gap:
        doc: How far back the same value last occurred, or i if it is new.
        for: i in 1..n
        value: min([i] ++ [i - j * (x[j] = x[i]) | j in 1..i - 1])
      stretch:
        for: i in 0..n
        within: 0..i
        value: if i = 0 then 0 else min(stretch[i - 1] + 1, gap[i]) endif
    test: size = max(stretch)
size: O(n^2)
examples:
  holds: '4, [5, 2, 5, 7, 3, 7, 1]'
  fails: '3, [5, 2, 5, 2]'
all_solutions:
  instance: '3, [1..2, 1..3, 2, 2..3]'
  solutions:
    - '3, [1, 1, 2, 3]'
    - '3, [1, 3, 2, 2]'
    - '3, [1, 3, 2, 3]'
    - '3, [2, 1, 2, 3]'
typical: [size > 2, size < n]
symmetries: [{translate: x}, {rename_values: x}, {reverse: x}]
properties: [{determined: size}]
usage: Measuring the variety of a playlist by its longest passage with no artist twice.
picture: sequence
phrases:
  - longest substring without a repeat
  - longest window of distinct values
keywords: [sliding sequence constraint, conditional constraint, sequence, all different,
  disequality, hypergraph, functional dependency, pure functional dependency]
see_also: {atleast_nvalue: implies, alldifferent: related, open_alldifferent: related,
  size_max_starting_seq_alldifferent: related}
graph_model:
  inputs: x
  generator: PATH_N
  arc: gc_alldifferent(x[i..j])
  properties: size = min(n, max_od + 1)
  class: acyclic
  note: >-
    The published model counts all the stretches of different values. The longest starts at the
    vertex with the most arcs to others.
