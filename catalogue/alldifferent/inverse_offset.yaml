format: 1
purpose: >-
  The arrays `succ` and `pred` are inverse permutations once their offsets are taken off, so that
  `succ[i] - soffset` is `j` exactly when `pred[j] - poffset` is `i`.
origin: Gecode.
synonyms: [channel]
categories: [PFD]
arguments:
  soffset: {type: int, doc: what is added to each successor}
  poffset: {type: int, doc: what is added to each predecessor}
  succ:
    type: 'array[int] of var int'
    doc: 'the successor of each node, plus `soffset`'
    position_in: pred
  pred:
    type: 'array[int] of var int'
    doc: 'the predecessor of each node, plus `poffset`'
    position_in: succ
let: {n: length(succ)}
requires: length(pred) = n
restrictions:
  - forall(i in 1..n)(succ[i] in 1 + soffset..n + soffset)
  - forall(i in 1..n)(pred[i] in 1 + poffset..n + poffset)
formulations:
  shifted:
    category: PFD
    doc: Takes off the offsets, which leaves inverse permutations.
    test: gc_inverse([j - soffset | j in succ], [i - poffset | i in pred])
size: O(n^2)
examples:
  holds: '-1, 1, [2, 0, 3, 1], [3, 5, 2, 4]'
  fails: '-1, 0, [2, 1], [2, 1]'
all_solutions:
  instance: '-1, 1, [0..2, 0..2, 1], [2..4, 4, 2..3]'
  solutions:
    - '-1, 1, [0, 2, 1], [2, 4, 3]'
    - '-1, 1, [2, 0, 1], [3, 4, 2]'
typical: [n > 1, soffset in -1..1, poffset in -1..1]
symmetries: [{swap: [soffset, poffset, succ, pred]}]
properties: [{determined: succ}, {determined: pred}]
usage: Linking two views of an assignment whose values are numbered differently from its positions.
notes: >-
  The offsets are counted from the index sets as declared, so arrays that are indexed from 0 and
  hold values from 0 need offsets of 0.
phrases:
  - inverse permutation with shifted indices
  - channel arrays that start at 0
keywords: [graph constraint, channelling constraint, dual model, functional dependency,
  pure functional dependency, heuristics, arc-consistency]
see_also: {inverse: specialisation}
graph_model:
  inputs: succ, pred
  generator: CLIQUE
  arc: succ[i] - soffset = j /\ pred[j] - poffset = i
  properties: narc = n
  class: one_succ
