format: 1
purpose: >-
  The array `to` holds the values of `from` in increasing order, and `from[i]` moves to position
  `permutation[i]`.
origin: Zhou (1997).
synonyms: [extended_sortedness, sortedness, sorted, sorting, sort]
categories: [GenPat]
arguments:
  from: {type: 'array[int] of var int', doc: the variables to sort}
  permutation: {type: 'array[int] of var int', doc: where each item of `from` goes, position_in: to}
  to: {type: 'array[int] of var int', doc: 'the same values, sorted'}
let: {n: length(from)}
requires: [length(permutation) = n, length(to) = n]
restrictions: ['forall(i in 1..n)(permutation[i] in 1..n)', gc_alldifferent(permutation)]
formulations:
  lookup:
    category: GenPat
    doc: >-
      Looks up the item of `to` at each position of the permutation, and tests that `to` is in
      order.
    determine:
      moved:
        for: i in 1..n
        value: to[clamp(permutation[i])]
    test: forall(i in 1..n)(from[i] = moved[i]) /\ forall(i in 1..n - 1)(to[i] <= to[i + 1])
size: O(n^2)
examples:
  holds: '[7, 4, 9, 5], [3, 1, 4, 2], [4, 5, 7, 9]'
  fails: '[7, 4], [1, 2], [7, 4]'
all_solutions:
  instance: '[4..6, 5], [1..2, 1..2], [4..5, 5..6]'
  solutions:
    - '[4, 5], [1, 2], [4, 5]'
    - '[5, 5], [1, 2], [5, 5]'
    - '[5, 5], [2, 1], [5, 5]'
    - '[6, 5], [2, 1], [5, 6]'
typical: [n > 1, min(from) < max(from)]
symmetries: [{translate: [from, to]}, {permute: [from, permutation]}]
properties: [{determined: to}]
usage: Ordering tasks by their start while keeping track of which task is which.
notes: >-
  Equal values may be matched in any order, so with ties the permutation is not determined, although
  the catalogue says it is. The report determines it all the same; here it is only tested.
phrases:
  - sort and keep track of where each item goes
  - rank of each item
keywords: [constraint between three collections of variables, sort, permutation,
  functional dependency, derived collection]
see_also: {correspondence: implies, sort: specialisation, order: related, alldifferent: related}
graph_model:
  - inputs: ['from, permutation', to]
    generator: PRODUCT
    arc: from[i] = to[j] /\ permutation[i] = j
    properties: narc = n
    class: [acyclic, bipartite, no_loop]
  - inputs: to
    generator: PATH
    arc: to[i] <= to[j]
    properties: narc = max(n - 1, 0)
    note: The published model asks for `n - 1` arcs, which an empty array cannot have.
