format: 1
purpose: >-
  Some nodes form pairs, so that `succ[i]` is `j` exactly when `succ[j]` is `i`. The others have the
  value 0, and no node is its own partner.
origin: 'A relative of `symmetric_alldifferent`, from the catalogue.'
synonyms: [symmetric_alldiff_except_0, symmetric_alldistinct_except_0, symm_alldifferent_except_0,
  symm_alldiff_except_0, symm_alldistinct_except_0]
categories: [GenPat]
arguments:
  succ:
    type: 'array[int] of var int'
    doc: 'the partner of each node, or 0 for none'
    one_based: true
let: {n: length(succ)}
restrictions: forall(i in 1..n)(succ[i] in 0..n)
formulations:
  lookup:
    category: GenPat
    doc: Determines the partner of each node's partner, which must be that node unless it has none.
    determine:
      back:
        for: i in 1..n
        value: succ[clamp(succ[i])]
    test: forall(i in 1..n)(succ[i] != i) /\ forall(i in 1..n)(succ[i] = 0 \/ back[i] = i)
  pairs:
    category: Logic
    doc: No node chooses itself, and every choice is mutual.
    default: true
    test: >-
      forall(i in 1..n)(succ[i] != i)
      /\ forall(i, j in 1..n where i < j)(succ[i] = j <-> succ[j] = i)
size: O(n^2)
examples:
  holds: '[4, 0, 5, 1, 3]'
  fails: '[2, 0, 0]'
all_solutions:
  instance: '[0..3, 0..3, 0..2]'
  solutions:
    - '[0, 0, 0]'
    - '[0, 3, 2]'
    - '[2, 1, 0]'
    - '[3, 0, 1]'
typical: [n >= 4, min(succ) = 0, max(succ) > 0]
symmetries: [{relabel_nodes: succ}]
usage: A matching in a graph that need not cover every node.
phrases:
  - pairing where some have no partner
  - matching with byes
  - teams that sit out a round
keywords: [predefined constraint, timetabling constraint, sport timetabling, joker value, matching]
see_also: {symmetric_alldifferent: implied by, k_alldifferent: implies, lex_alldifferent: implies}
