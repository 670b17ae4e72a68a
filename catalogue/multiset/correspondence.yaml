format: 1
purpose: >-
  The array `to` is a rearrangement of `from`, in which `from[i]` moves to position
  `permutation[i]`.
origin: 'A relative of `sort_permutation`, from the catalogue.'
categories: [GenPat]
arguments:
  from: {type: 'array[int] of var int', doc: the values before the move}
  permutation: {type: 'array[int] of var int', doc: where each item of `from` goes, position_in: to}
  to: {type: 'array[int] of var int', doc: the values after the move}
let: {n: length(from)}
requires: [length(permutation) = n, length(to) = n]
restrictions: ['forall(i in 1..n)(permutation[i] in 1..n)', gc_alldifferent(permutation)]
formulations:
  lookup:
    category: GenPat
    doc: Looks up the item of `to` at each position of the permutation.
    determine:
      moved:
        for: i in 1..n
        value: to[clamp(permutation[i])]
    test: forall(i in 1..n)(from[i] = moved[i])
size: O(n^2)
examples:
  holds: '[7, 4, 9, 4], [3, 1, 4, 2], [4, 4, 7, 9]'
  fails: '[7, 4, 9], [2, 3, 1], [4, 9, 7]'
all_solutions:
  instance: '[4..5, 5], [1..2, 1..2], [4..5, 4..5]'
  solutions:
    - '[4, 5], [1, 2], [4, 5]'
    - '[4, 5], [2, 1], [5, 4]'
    - '[5, 5], [1, 2], [5, 5]'
    - '[5, 5], [2, 1], [5, 5]'
typical: [n > 1, min(from) < max(from)]
symmetries: [{rename_values: [from, to]}, {permute: [from, permutation]}]
properties: [{determined: from}, {determined: to}]
usage: Reordering several attributes of the same items by one permutation.
phrases:
  - rearrange an array by a permutation
  - apply a reordering or shuffle
known_as: {XCSP3: permutation}
keywords: [constraint between three collections of variables, permutation, bipartite matching,
  derived collection, acyclic, bipartite, no loop]
see_also: {sort_permutation: implied by, same: specialisation}
graph_model:
  inputs: ['from, permutation', to]
  generator: PRODUCT
  arc: from[i] = to[j] /\ permutation[i] = j
  properties: narc = n
  class: [acyclic, bipartite, no_loop]
