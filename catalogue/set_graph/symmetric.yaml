format: 1
purpose: Node `i` has an arc to each node of `succ[i]`, and every arc has its reverse.
origin: Dooms (2006).
categories: [Logic]
arguments:
  succ: {type: 'array[int] of var set of int', doc: the successors of each node, position_in: succ}
let: {n: length(succ)}
formulations:
  pairs:
    category: Logic
    doc: Of two nodes, each is a successor of the other or neither is.
    default: true
    when: n <= 50
    test: >-
      forall(i in 1..n, j in ub(succ[i]) where j < 1 \/ j > n)(not (j in succ[i]))
      /\ forall(i, j in 1..n where i < j)(j in succ[i] <-> i in succ[j])
  arcs:
    category: Logic
    doc: Looks only at the arcs that the domains allow.
    default: true
    test: >-
      forall(i in 1..n, j in ub(succ[i]))(j in succ[i] -> if j in 1..n then i in succ[j] else false endif)
    measures: true
size: O(n^2)
examples:
  holds: '[{1, 3}, {3, 4}, {1, 2}, {2}]'
  fails: '[{2}, {1, 3}, {}]'
all_solutions:
  instance: '[set of 2..3, set of {1, 3}, set of {1}]'
  solutions:
    - '[{}, {}, {}]'
    - '[{2}, {1}, {}]'
    - '[{3}, {}, {1}]'
    - '[{2, 3}, {1}, {1}]'
typical: n > 2
symmetries: [{relabel_nodes: succ}]
usage: Treating successor sets as an undirected graph.
notes: A successor that is not a node makes the constraint false.
picture: graph
phrases:
  - undirected graph
  - mutual relation
  - friendship goes both ways
keywords: [graph constraint, constraint involving set variables, symmetric]
see_also: {connected: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: j in succ[i]
  properties: [symmetric, narc = sum(s in succ)(card(s))]
  note: >-
    Counting the arcs rules out a successor that is not a node, which the published model overlooks.
