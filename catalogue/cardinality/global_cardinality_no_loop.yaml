format: 1
purpose: >-
  Exactly `nloop` variables of `x` are loops, which means that `x[i] = i`. Of the other variables,
  exactly `noccurrence[k]` take the value `values[k]`.
origin: 'A relative of `global_cardinality` and `tree`, from the catalogue.'
synonyms: [gcc_no_loop]
categories: [PFD]
arguments:
  nloop: {type: var int, doc: the number of loops}
  x: {type: 'array[int] of var int', doc: the successor of each node, position_in: x}
  values: {type: 'array[int] of int', doc: the nodes that are counted, position_in: x}
  noccurrence: {type: 'array[int] of var int', doc: 'how often each value is taken, loops aside'}
let: {n: length(x), m: length(values)}
requires:
  - forall(j, k in 1..m where j < k)(values[j] != values[k])
  - length(noccurrence) = m
restrictions: [nloop in 0..n, 'forall(k in 1..m)(noccurrence[k] in 0..n)']
function: nloop
formulations:
  counts:
    category: PFD
    doc: Counts the loops, and each value at all positions but its own.
    test: >-
      nloop = sum(i in 1..n)(x[i] = i)
      /\ forall(k in 1..m)(noccurrence[k] = sum(i in 1..n where i != values[k])(x[i] = values[k]))
size: O(n^2)
examples:
  holds: '1, [1, 1, 2, 1], [1, 2], [2, 1]'
  fails: '1, [1, 1, 2], [1, 2], [2, 1]'
all_solutions:
  instance: '1, [1..2, 1..3, 1..3], [1, 2], [1, 0..1]'
  solutions:
    - '1, [1, 1, 2], [1, 2], [1, 1]'
    - '1, [1, 3, 1], [1, 2], [1, 0]'
    - '1, [2, 1, 3], [1, 2], [1, 1]'
    - '1, [2, 2, 1], [1, 2], [1, 1]'
typical: [m > 1, n > m, min(x) < max(x)]
symmetries: [{permute: [values, noccurrence]}]
properties: [{determined: [nloop, noccurrence]}]
usage: Counting the roots of a forest, and the children of each node.
notes: >-
  The catalogue's purpose mixes up two indices. As in its graph model, a variable is left out of the
  counts when it equals its own position.
phrases:
  - number of children of each node, and of roots
  - in-degrees without self loops
keywords: [value constraint, flow, functional dependency, pure functional dependency]
see_also: {global_cardinality: root concept, global_cardinality_low_up_no_loop: specialisation,
  tree: related}
graph_model:
  - for: k in 1..m
    inputs: x
    generator: SELF
    arc: x[i] = values[k] /\ i != values[k]
    properties: nvertex = noccurrence[k]
  - inputs: x
    generator: SELF
    arc: x[i] = i
    properties: narc = nloop
