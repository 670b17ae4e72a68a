format: 1
purpose: >-
  The arrays `succ` and `pred` are inverse permutations, so that `succ[i]` is `j` exactly when
  `pred[j]` is `i`.
origin: CHIP.
synonyms: [assignment, channel, inverse_channeling]
categories: [PFD]
arguments:
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: pred,
    optional: first}
  pred: {type: 'array[int] of var int', doc: the predecessor of each node, position_in: succ,
    optional: second}
let: {n: length(succ)}
requires: length(pred) = n
restrictions: ['forall(i in 1..n)(succ[i] in 1..n)', 'forall(i in 1..n)(pred[i] in 1..n)']
root:
  post: std_inverse(succ, pred)
  when: n > 0
array_function:
  result: pred
  like: succ
  within: 1..n
  value: '[max([1] ++ [i * (succ[i] = j) | i in 1..n]) | j in 1..n]'
formulations:
  sources:
    category: PFD
    doc: Determines the node that leads to each node, then compares it with the predecessor.
    determine:
      source:
        for: j in 1..n
        value: sum(i in 1..n)(i * (succ[i] = j))
    test: gc_alldifferent(succ) /\ forall(j in 1..n)(pred[j] = source[j])
  pairs:
    category: Logic
    doc: Each arc is in both arrays or in neither.
    test: forall(i, j in 1..n)(succ[i] = j <-> pred[j] = i)
    measures: true
  round_trips:
    category: Logic
    doc: A step forth and a step back, in either order, lead to where they began.
    default: true
    test: forall(i in 1..n)(pred[clamp(succ[i])] = i /\ succ[clamp(pred[i])] = i)
size: O(n^2)
examples:
  holds: '[3, 1, 4, 2], [2, 4, 1, 3]'
  fails: '[2, 3, 1], [2, 3, 1]'
all_solutions:
  instance: '[1..3, 1..3, 1..2], [1..3, 3, 1..2]'
  solutions:
    - '[1, 3, 2], [1, 3, 2]'
    - '[3, 1, 2], [2, 3, 1]'
typical: n > 1
symmetries: [{swap: [succ, pred]}, {relabel_nodes: [succ, pred]}]
properties: [{determined: succ}, {determined: pred}]
usage: >-
  Linking two views of one assignment, such as the task of each worker and the worker of each task.
notes: >-
  The report determines `pred` by a step that fails unless `succ` is a permutation. Here that step
  is a sum, which is total.
picture: successors
phrases:
  - inverse permutation
  - channel between two dual viewpoints
  - link successor and predecessor arrays
  - position of each item and item at each position
  - who does what, both ways round
  - bijection
  - x[i] = j exactly when y[j] = i
  - two arrays mirror each other
  - reverse mapping
  - channelling
known_as: {CPMpy: Inverse, XCSP3: channel, CP-SAT: AddInverse}
keywords: [graph constraint, channelling constraint, permutation channel, permutation,
  bipartite matching, dual model, functional dependency, pure functional dependency, heuristics,
  n-Amazons, n-queens, zebra puzzle, automaton, automaton with array of counters, arc-consistency]
see_also: {inverse_offset: generalisation, inverse_set: generalisation,
  inverse_within_range: generalisation, lex_alldifferent: implies, cycle: related,
  symmetric_alldifferent: related}
graph_model:
  inputs: succ, pred
  generator: CLIQUE
  arc: succ[i] = j /\ pred[j] = i
  properties: narc = n
  class: one_succ
