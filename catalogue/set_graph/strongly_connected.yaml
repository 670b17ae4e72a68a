format: 1
purpose: >-
  Node `i` has an arc to each node of `succ[i]`, and a path leads from every node to every other.
origin: 'Althaus, Bockmayr, Elf, Kasper, Junger and Mehlhorn (2002).'
categories: [GenPat]
arguments:
  succ: {type: 'array[int] of var set of int', doc: the successors of each node, position_in: succ}
let: {n: length(succ)}
formulations:
  closure:
    category: GenPat
    doc: Determines which nodes reach which, then tests every pair.
    default: true
    when: n <= 8
    determine:
      arc: {for: 'i, j in 1..n', value: 'j in succ[i]'}
      path: paths(arc)
    test: forall(i in 1..n)(succ[i] subset 1..n) /\ forall(i, j in 1..n where i != j)(path[i, j])
  distances:
    category: GenPat
    doc: Determines how far each node is from node 1, there and back.
    default: true
    determine:
      may: possible_arcs(succ)
      held: arcs_held(succ, may)
      first: '[i = 1 | i in 1..n]'
      there: shortest_walks(arc_tails(may), arc_heads(may), held, first)
      back: shortest_walks(arc_heads(may), arc_tails(may), held, first)
    test: forall(i in 1..n)(succ[i] subset 1..n /\ there[i] < n /\ back[i] < n)
    measures: true
size: O(n^2)
examples:
  holds: '[{2}, {3, 4}, {1}, {3}]'
  fails: '[{2}, {3}, {2}]'
all_solutions:
  instance: '[set of 2..3, set of {1, 3}, set of {1}]'
  solutions:
    - '[{2}, {3}, {1}]'
    - '[{2}, {1, 3}, {1}]'
    - '[{2, 3}, {1}, {1}]'
    - '[{2, 3}, {3}, {1}]'
    - '[{2, 3}, {1, 3}, {1}]'
typical: n > 2
symmetries: [{relabel_nodes: succ}]
usage: Making streets one-way so that every place can still be reached from every other.
notes: A successor that is not a node makes the constraint false.
picture: graph
phrases:
  - every node reaches every other along directed arcs
  - one-way streets
keywords: [graph constraint, linear programming, strongly connected component,
  constraint involving set variables]
see_also: {connected: implied by, link_set_to_booleans: related, circuit: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: i = j \/ j in succ[i]
  properties: [min_nscc = n, forall(s in succ)(s subset 1..n)]
  note: >-
    The loops keep isolated nodes, which the published model loses. The second property rules out a
    successor that is not a node.
