format: 1
purpose: >-
  The matrix `x` has at least `nvec` distinct rows, and each row is lexicographically less than or
  equal to the next.
origin: The catalogue.
synonyms: [ordered_atleast_nvectors, ordered_atleast_npoint, ordered_atleast_npoints]
categories: [Conj]
arguments:
  nvec: {type: var int, doc: a lower bound on the number of distinct rows}
  x: {type: 'array[int,int] of var int', doc: 'the vectors, one in each row'}
let: {n: rows(x), m: columns(x)}
restrictions: nvec in 0..n
formulations:
  conjunction:
    category: Conj
    doc: States the count and the order separately.
    test: gc_atleast_nvector(nvec, x) /\ gc_lex_chain_lesseq(x)
  runs:
    category: GenPat
    doc: Equal rows are neighbours once they are in order, so it is enough to count the runs.
    default: true
    determine:
      runs: row_run_count(x)
    test: gc_lex_chain_lesseq(x) /\ nvec <= runs
size: O(n)
examples:
  holds: '2, [[1, 4], [1, 4], [2, 0], [3, 3]]'
  fails: ['4, [[1, 4], [1, 4], [2, 0], [3, 3]]', '2, [[2, 0], [1, 4]]']
all_solutions:
  instance: '3, [[1, 1..2], [1..2, 1..2], [2, 1..2]]'
  solutions:
    - '3, [[1, 1], [1, 2], [2, 1]]'
    - '3, [[1, 1], [1, 2], [2, 2]]'
    - '3, [[1, 1], [2, 1], [2, 2]]'
    - '3, [[1, 2], [2, 1], [2, 2]]'
typical: [m > 1, nvec > 1, nvec < n]
symmetries: [{translate: x}, {decrease: nvec}]
usage: Counting distinct rows while breaking the symmetry among them.
notes: This follows the catalogue's purpose, from which its graph model differs.
phrases:
  - sorted rows with at least k different ones
keywords: [counting constraint, symmetry, vector, order constraint]
see_also: {ordered_atmost_nvector: comparison swapped, ordered_nvector: implied by,
  atleast_nvector: implies, lex_chain_lesseq: implies, nvector: related, lex_lesseq: related}
graph_model:
  - inputs: x
    generator: PATH
    arc: gc_lex_lesseq(row(x, i), row(x, j))
    properties: narc = max(n - 1, 0)
  - inputs: x
    generator: [PATH, LOOP]
    arc: gc_lex_equal(row(x, i), row(x, j))
    properties: ncc >= nvec
    note: >-
      Each connected component is a run of equal rows. The published model links the rows that
      differ, and so counts something else.
