format: 1
purpose: >-
  The first row of `matrix` is lexicographically less than or equal to every rearrangement of each
  other row.
origin: 'Flener, Frisch, Hnich, Kiziltan, Miguel, Pearson and Walsh (2002).'
synonyms: [all_perm, all_permutations]
categories: [Sort]
arguments:
  matrix: {type: 'array[int,int] of var int', doc: the variables}
let: {n: rows(matrix), m: columns(matrix)}
formulations:
  sort:
    category: Sort
    doc: The least rearrangement of a row is the sorted one.
    test: forall(i in 2..n)(gc_lex_lesseq(row(matrix, 1), sort(row(matrix, i))))
size: O(n)
examples:
  holds: '[[1, 2, 6], [4, 1, 3], [2, 6, 1]]'
  fails: '[[1, 3], [2, 1]]'
all_solutions:
  instance: '[[1..2, 2..3], [1..3, 2], [3, 2]]'
  solutions:
    - '[[1, 2], [1, 2], [3, 2]]'
    - '[[1, 2], [2, 2], [3, 2]]'
    - '[[1, 2], [3, 2], [3, 2]]'
    - '[[1, 3], [2, 2], [3, 2]]'
    - '[[1, 3], [3, 2], [3, 2]]'
    - '[[2, 2], [2, 2], [3, 2]]'
    - '[[2, 2], [3, 2], [3, 2]]'
    - '[[2, 3], [3, 2], [3, 2]]'
typical: [n > 1, m > 1]
symmetries: [{translate: matrix}]
properties: [{suffix_contractible: matrix}]
usage: Breaking more of a matrix's row and column symmetry than `lex2` does alone.
phrases:
  - matrix symmetry breaking by the first row and all permutations
keywords: [order constraint, system of constraints, sort based reformulation, matrix, matrix model,
  matrix symmetry, vector, symmetry, lexicographic order, acyclic, bipartite]
see_also: {lex_lesseq_allperm: part of system of constraints, lex2: related,
  lex_chain_lesseq: related, lex_lesseq: related, strict_lex2: related}
graph_model:
  inputs: matrix
  generator: CLIQUE(<)
  arc: i = 1 /\ gc_lex_lesseq_allperm(row(matrix, i), row(matrix, j))
  properties: narc = max(n - 1, 0)
  class: [acyclic, bipartite, no_loop]
  note: >-
    The published model asks for one arc less than there are rows, which fails if there are none.
