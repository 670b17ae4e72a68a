format: 1
purpose: >-
  Node `i` has an edge to each node of `succ[i]`, and each edge is listed at both its ends. The
  edges form one cycle through all the nodes.
origin: 'Althaus, Bockmayr, Elf, Kasper, Junger and Mehlhorn (2002).'
synonyms: [atour, cycle]
categories: [GenPat]
arguments:
  succ: {type: 'array[int] of var set of int', doc: the neighbours of each node, position_in: succ}
let: {n: length(succ)}
formulations:
  components:
    category: GenPat
    doc: Each node has two neighbours, and there is one component.
    default: true
    when: n <= 12
    determine:
      edge: {for: 'i, j in 1..n', value: 'i < j /\ j in succ[i]'}
    test: >-
      gc_symmetric(succ) /\ forall(i in 1..n)(card(succ[i]) = 2 /\ not (i in succ[i]))
      /\ component_count(edge) = 1
  connected:
    category: Conj
    doc: The graph is connected, and each node has two neighbours.
    default: true
    test: n > 0 /\ gc_connected(succ) /\ forall(i in 1..n)(card(succ[i]) = 2 /\ not (i in succ[i]))
size: O(n^2)
examples:
  holds: '[{3, 4}, {4, 5}, {1, 5}, {1, 2}, {2, 3}]'
  fails: '[{2, 3}, {1, 3}, {1, 2}, {5, 6}, {4, 6}, {4, 5}]'
all_solutions:
  instance: '[set of 2..4, set of {1, 3, 4}, set of {1, 2, 4}, set of 1..3]'
  solutions:
    - '[{2, 3}, {1, 4}, {1, 4}, {2, 3}]'
    - '[{2, 4}, {1, 3}, {2, 4}, {1, 3}]'
    - '[{3, 4}, {3, 4}, {1, 2}, {1, 2}]'
typical: n > 3
symmetries: [{relabel_nodes: succ}]
usage: The symmetric travelling salesman problem, where a round has no direction.
notes: A neighbour that is not a node makes the constraint false.
picture: graph
phrases:
  - undirected Hamiltonian cycle
  - symmetric travelling salesman, TSP, by edges
keywords: [graph constraint, undirected graph, Hamiltonian, DFS-bottleneck, linear programming,
  matching, constraint involving set variables]
see_also: {circuit: related, cycle: related, link_set_to_booleans: related}
graph_model:
  inputs: succ
  generator: CLIQUE(!=)
  arc: j in succ[i]
  properties: [symmetric, min_nscc = n, min_od = 2, max_od = 2, narc = sum(s in succ)(card(s))]
  note: >-
    Counting the arcs rules out a loop and a successor that is not a node, which the published model
    overlooks.
