format: 1
purpose: No two rows of `x` are equal.
origin: J. Pearson.
synonyms: [lex_alldiff, lex_alldistinct, alldiff_on_tuples, alldifferent_on_tuples,
  alldistinct_on_tuples]
categories: [Conj]
arguments:
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
root:
  when: m > 0 /\ if n > 2 /\ m <= 8 /\ width(x) <= 16 then pow(width(x), m) <= 256 else false endif
  determine:
    low: lb(x)
    base: ub(x) - low + 1
  post: gc_alldifferent([vector_code(row(x, i), low, base) | i in 1..n])
formulations:
  pairs:
    category: Conj
    doc: Every two rows differ somewhere.
    test: forall(i, j in 1..n where i < j)(gc_lex_different(row(x, i), row(x, j)))
size: O(n^2)
examples:
  holds: '[[1, 4], [4, 1], [1, 1]]'
  fails: '[[1, 4], [4, 1], [1, 4]]'
all_solutions:
  instance: '[[1, 1..2], [1..2, 2], [1..2, 1..2]]'
  solutions:
    - '[[1, 1], [1, 2], [2, 1]]'
    - '[[1, 1], [1, 2], [2, 2]]'
    - '[[1, 1], [2, 2], [1, 2]]'
    - '[[1, 1], [2, 2], [2, 1]]'
    - '[[1, 2], [2, 2], [1, 1]]'
    - '[[1, 2], [2, 2], [2, 1]]'
typical: [n > 1, m > 1]
symmetries: [{permute: x}, {permute_columns: x}, {rename_values: x}]
properties: [{contractible: x}]
usage: Giving each object its own cell of a grid, or each lesson its own pair of room and hour.
phrases:
  - all rows are different
  - distinct tuples or vectors
  - unique pairs or points
  - no repeated row
known_as: {XCSP3: allDifferent-list}
keywords: [system of constraints, decomposition, vector, bipartite matching, arc-consistency,
  difference between pairs of variables]
see_also: {diffn: generalisation, geost: generalisation, all_incomparable: implied by,
  lex_chain_greater: implied by, lex_chain_less: implied by, lex_alldifferent_except_0: implies,
  lex_different: part of system of constraints, alldifferent: specialisation}
graph_model:
  inputs: x
  generator: CLIQUE(<)
  arc: exists(k in 1..m)(x[i, k] != x[j, k])
  properties: narc = n * (n - 1) div 2
