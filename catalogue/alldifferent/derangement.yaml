format: 1
purpose: The array `succ` is a permutation of its positions in which no node is its own successor.
origin: 'A relative of `cycle`, from the catalogue.'
categories: [Sort]
arguments:
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: succ,
    optional: true}
let: {n: length(succ)}
restrictions: forall(i in 1..n)(succ[i] in 1..n)
formulations:
  distinct:
    category: Sort
    doc: Once sorted, the successors increase strictly, and none is its own node.
    test: gc_alldifferent(succ) /\ forall(i in 1..n)(succ[i] != i)
size: O(n^2)
examples:
  holds: '[3, 5, 4, 1, 2]'
  fails: '[3, 2, 1]'
all_solutions:
  instance: '[1..3, 1..3, 1..3]'
  solutions:
    - '[2, 3, 1]'
    - '[3, 1, 2]'
typical: n > 2
symmetries: [{relabel_nodes: succ}]
usage: Drawing names for presents, so that nobody draws their own.
picture: successors
phrases:
  - permutation with no fixed point
  - nobody is assigned to themselves
  - gift exchange
  - no item stays in its place
keywords: [graph constraint, permutation, sort based reformulation, arc-consistency,
  DFS-bottleneck, one_succ]
see_also: {symmetric_alldifferent: implied by, twin: implies, k_alldifferent: implies,
  lex_alldifferent: implies, alldifferent: related, cycle: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: succ[i] = j /\ i != j
  properties: [ntree = 0, narc = n]
  class: one_succ
  note: >-
    The published model has only the first property, and so accepts a node that is its own
    successor.
