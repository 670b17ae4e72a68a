format: 1
purpose: >-
  Each node `i` is followed by node `succ[i]`, or by itself if it is not visited. At least two nodes
  are visited, and they form one cycle.
origin: 'A relative of `circuit`, from the catalogue.'
synonyms: [circuit]
categories: [GenPat]
arguments:
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: succ}
let: {n: length(succ)}
restrictions: forall(i in 1..n)(succ[i] in 1..n)
root: gc_subcircuit(succ) /\ exists(i in 1..n)(succ[i] != i)
formulations:
  leaders:
    category: GenPat
    doc: The successors are a permutation, and just one visited node is the least of its cycle.
    default: true
    determine:
      least: least_reached(succ)
    test: gc_alldifferent(succ) /\ sum(i in 1..n)(succ[i] != i /\ least[i] = i) = 1
  arcs:
    category: GenPat
    doc: As `leaders`, but along the arcs that the domains allow, on large graphs with few of them.
    default: true
    when: few_arcs(succ)
    determine:
      least: least_by_arcs(succ)
    test: gc_alldifferent(succ) /\ sum(i in 1..n)(succ[i] != i /\ least[i] = i) = 1
size: O(n^2 log n)
examples:
  holds: '[4, 2, 1, 3, 5]'
  fails: ['[1, 2, 3]', '[2, 1, 4, 3]']
all_solutions:
  instance: '[1..3, 1..3, 1..3]'
  solutions:
    - '[1, 3, 2]'
    - '[2, 1, 3]'
    - '[2, 3, 1]'
    - '[3, 1, 2]'
    - '[3, 2, 1]'
typical: n > 2
symmetries: [{relabel_nodes: succ}]
usage: A round that may skip stops, as in prize-collecting routing.
notes: MiniZinc's `subcircuit` also accepts that no node is visited.
picture: successors
phrases:
  - one non-empty tour through some of the nodes
  - loop of at least two stops
known_as: {XCSP3: circuit}
keywords: [graph constraint, graph partitioning constraint, circuit, permutation, one_succ,
  DFS-bottleneck]
see_also: {circuit: implied by, permutation: implies, twin: implies, lex_alldifferent: implies,
  alldifferent: related, path: related}
