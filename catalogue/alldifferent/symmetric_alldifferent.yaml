format: 1
purpose: >-
  The nodes form pairs, so that `succ[i]` is `j` exactly when `succ[j]` is `i`, and no node is its
  own partner.
origin: Régin (1999).
synonyms: [symmetric_alldiff, symmetric_alldistinct, symm_alldifferent, symm_alldiff,
  symm_alldistinct, one_factor, two_cycle]
categories: [GenPat]
arguments:
  succ: {type: 'array[int] of var int', doc: the partner of each node, position_in: succ,
    optional: true}
let: {n: length(succ)}
restrictions: forall(i in 1..n)(succ[i] in 1..n)
root:
  post: forall(i in 1..n)(succ[i] != i) /\ gc_symmetric_alldifferent_loop(succ)
formulations:
  lookup:
    category: GenPat
    doc: Determines the partner of each node's partner, which must be that node.
    determine:
      back:
        for: i in 1..n
        value: succ[clamp(succ[i])]
    test: forall(i in 1..n)(succ[i] != i) /\ forall(i in 1..n)(back[i] = i)
  pairs:
    category: Logic
    doc: No node chooses itself, and every choice is mutual.
    default: true
    test: >-
      forall(i in 1..n)(succ[i] != i)
      /\ forall(i, j in 1..n where i < j)(succ[i] = j <-> succ[j] = i)
size: O(n^2)
examples:
  holds: '[4, 6, 5, 1, 3, 2]'
  fails: '[1, 2, 4, 3]'
all_solutions:
  instance: '[2..4, 1..4, 1..4, 1..2]'
  solutions:
    - '[3, 4, 1, 2]'
    - '[4, 3, 2, 1]'
typical: n >= 4
symmetries: [{relabel_nodes: succ}]
usage: One round of a tournament, in which every team meets another.
notes: >-
  MiniZinc's `symmetric_all_different` lets a node be its own partner, as
  `symmetric_alldifferent_loop` does.
picture: successors
phrases:
  - pair everyone up
  - perfect matching
  - opponents in a round of a tournament
  - mutual partners
  - roommates
  - round robin sports schedule
  - teams play each other in a round
  - if A is with B then B is with A
keywords: [graph constraint, circuit, cycle, timetabling constraint, sport timetabling,
  permutation, involution, all different, disequality, graph partitioning constraint, matching,
  arc-consistency]
see_also: {derangement: implies, symmetric_alldifferent_except_0: implies,
  symmetric_alldifferent_loop: implies, k_alldifferent: implies, lex_alldifferent: implies,
  alldifferent: related, cycle: related, inverse: related}
graph_model:
  inputs: succ
  generator: CLIQUE(!=)
  arc: succ[i] = j /\ succ[j] = i
  properties: narc = n
  class: [one_succ, symmetric]
