format: 1
purpose: >-
  Each node `i` is followed by node `succ[i]`, and the nodes form one cycle that visits them all.
origin: Lauriere (1978).
synonyms: [atour, cycle]
categories: [GenPat]
arguments:
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: succ,
    optional: true}
let: {n: length(succ)}
optional_requires: n != 1
restrictions: forall(i in 1..n)(succ[i] in 1..n)
root: {post: std_circuit(succ), when: n > 1}
formulations:
  walk:
    category: GenPat
    doc: Walks from node 1. The walk must first come back after as many steps as there are nodes.
    default: true
    determine:
      visit:
        doc: The node that lies k steps after node 1.
        for: k in 0..n
        within: 1..max(1, n)
        value: if k = 0 then 1 else max(1, min(succ[clamp(visit[k - 1])], n)) endif
    test: gc_alldifferent(succ) /\ forall(k in 1..n)(visit[k] = 1 <-> k = n)
  arcs:
    category: GenPat
    doc: On large graphs with few arcs, tests that the successors differ and node 1 reaches all.
    default: true
    when: few_arcs(succ)
    determine:
      may: possible_successors(succ)
      distance: >-
        shortest_walks(arc_tails(may), arc_heads(may), arcs_taken(succ, may), [i = 1 | i in 1..n])
    test: gc_alldifferent(succ) /\ forall(i in 1..n)(distance[i] < n)
size: O(n^2)
examples:
  holds: '[3, 5, 4, 2, 1]'
  fails: ['[2, 1, 4, 3]', '[2, 3, 2]']
all_solutions:
  instance: '[2..4, {1, 3, 4}, {1, 2, 4}, 1..2]'
  solutions:
    - '[2, 3, 4, 1]'
    - '[3, 1, 4, 2]'
    - '[3, 4, 2, 1]'
    - '[4, 3, 1, 2]'
typical: n > 2
symmetries: [{relabel_nodes: succ}]
usage: The round of a travelling salesman, or the order of jobs on a machine with set-up times.
notes: >-
  A single node that follows itself is a circuit, though MiniZinc's own `circuit` may refuse it. On
  optional items it is none, as there.
picture: successors
phrases:
  - travelling salesman problem, TSP
  - Hamiltonian cycle
  - a single round trip through all cities
  - visit every location exactly once and return
  - subtour elimination
  - vehicle routing
  - knight's tour
  - successors form one closed loop
  - shortest tour
  - no subtours
  - delivery round that ends where it began
  - travelling salesperson
known_as: {CPMpy: Circuit, XCSP3: circuit, CP-SAT: AddCircuit}
keywords: [graph constraint, graph partitioning constraint, circuit, permutation, Hamiltonian,
  linear programming, one_succ, planarity test, strong bridge, DFS-bottleneck]
see_also: {alldifferent: implies, proper_circuit: implies, cycle: generalisation, twin: implies,
  lex_alldifferent: implies, circuit_cluster: related, path: related, tour: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: succ[i] = j
  properties: [min_nscc = n, max_id <= 1]
  class: one_succ
