format: 1
purpose: >-
  Each node `i` is followed by node `xs[i]`, or by itself if it is not visited. The visited nodes, if
  there are any, form one cycle.
origin: MiniZinc's `subcircuit`; it is not in the catalogue.
categories: [GenPat]
arguments:
  xs: {type: 'array[int] of var int', doc: the successor of each node, position_in: xs,
    optional: true}
let: {n: length(xs)}
restrictions: forall(i in 1..n)(xs[i] in 1..n)
root: {post: std_subcircuit(xs), include: circuit, when: n > 1}
formulations:
  leaders:
    category: GenPat
    doc: The successors are a permutation, and at most one visited node is the least of its cycle.
    default: true
    determine:
      least: least_reached(xs)
    test: gc_alldifferent(xs) /\ sum(i in 1..n)(xs[i] != i /\ least[i] = i) <= 1
  arcs:
    category: GenPat
    doc: As `leaders`, but along the arcs that the domains allow, on large graphs with few of them.
    default: true
    when: few_arcs(xs)
    determine:
      least: least_by_arcs(xs)
    test: gc_alldifferent(xs) /\ sum(i in 1..n)(xs[i] != i /\ least[i] = i) <= 1
size: O(n^2 log n)
examples:
  holds: ['[4, 2, 1, 3, 5]', '[1, 2, 3]']
  fails: '[2, 1, 4, 3]'
all_solutions:
  instance: '[1..2, 1..3, {1, 3, 4}, 3..4]'
  solutions:
    - '[1, 2, 3, 4]'
    - '[1, 2, 4, 3]'
    - '[2, 1, 3, 4]'
    - '[2, 3, 1, 4]'
typical: [n > 2, 'exists(i in 1..n)(xs[i] = i)', 'exists(i in 1..n)(xs[i] != i)']
symmetries: [{relabel_nodes: xs}]
usage: A tour that may leave out some customers, as in orienteering.
phrases:
  - tour with optional stops
  - skip some cities or customers
  - prize collecting TSP, orienteering
  - cycle through a subset of the nodes
  - not every node has to be visited
  - unvisited nodes point to themselves
  - path or loop through some places
known_as: {CP-SAT: AddCircuit}
keywords: [graph constraint, circuit, permutation, one_succ]
see_also: {circuit: implied by, proper_circuit: implied by, alldifferent: implies}
