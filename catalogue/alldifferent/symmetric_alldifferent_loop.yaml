format: 1
purpose: >-
  The nodes form pairs or stay alone, so that `succ[i]` is `j` exactly when `succ[j]` is `i`. A node
  that is alone is its own partner.
origin: 'A relative of `symmetric_alldifferent`, from the catalogue.'
synonyms: [symmetric_alldiff_loop, symmetric_alldistinct_loop, symm_alldifferent_loop,
  symm_alldiff_loop, symm_alldistinct_loop]
categories: [Logic]
also_as: symmetric_all_different
arguments:
  succ: {type: 'array[int] of var int', doc: the partner of each node, position_in: succ,
    optional: true}
let: {n: length(succ)}
restrictions: forall(i in 1..n)(succ[i] in 1..n)
root:
  post: std_symmetric_all_different(succ)
  when: n > 0
formulations:
  pairs:
    category: Logic
    doc: Two nodes choose each other, or neither chooses the other.
    test: forall(i, j in 1..n where i < j)(succ[i] = j <-> succ[j] = i)
size: O(n^2)
examples:
  holds: '[4, 2, 5, 1, 3]'
  fails: '[2, 3, 1]'
all_solutions:
  instance: '[1..3, 1..3, 1..3]'
  solutions:
    - '[1, 2, 3]'
    - '[1, 3, 2]'
    - '[2, 1, 3]'
    - '[3, 2, 1]'
typical: n >= 4
symmetries: [{relabel_nodes: succ}]
usage: One round of a tournament in which teams may sit out.
picture: successors
phrases:
  - involution
  - pairs or singles
  - a permutation that is its own inverse
keywords: [graph constraint, circuit, cycle, permutation, involution, all different, disequality,
  matching, graph partitioning constraint]
see_also: {symmetric_alldifferent: implied by, twin: implies, lex_alldifferent: implies}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: succ[i] = j /\ succ[j] = i
  properties: narc = n
  class: [one_succ, symmetric]
