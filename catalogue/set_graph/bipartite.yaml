format: 1
purpose: >-
  Node `i` has an arc to each node of `succ[i]`. Every arc has its reverse, and the nodes can be
  split in two so that every arc joins the two sides.
origin: Dooms (2006).
categories: [GenPat]
arguments:
  succ: {type: 'array[int] of var set of int', doc: the neighbours of each node, position_in: succ}
let: {n: length(succ)}
restrictions: forall(i in 1..n)(succ[i] subset 1..n)
formulations:
  parity:
    category: GenPat
    doc: >-
      Determines which nodes are joined by walks of odd and of even length. No odd walk may return
      to its start.
    default: true
    when: n <= 20
    determine:
      walk:
        doc: Whether a walk whose length is p modulo 2 joins i to j >= i, through nodes less than i.
        for: i in 1..n, j in 1..n, p in 0..1
        within: bool
        value: >-
          if j < i \/ (j = i /\ p = 0) then false
          else (p = 1 /\ j in succ[i])
            \/ exists(k in 1..i - 1, q in 0..1)(walk[k, i, q] /\ walk[k, j, abs(p - q)]) endif
    test: gc_symmetric(succ) /\ forall(i in 1..n)(not walk[i, i, 1])
  layers:
    category: GenPat
    doc: >-
      Determines how far each node is from the greatest of its component. No edge may join two nodes
      that are equally far.
    default: true
    determine:
      may: possible_edges(succ)
      tails: arc_tails(may)
      heads: arc_heads(may)
      held: arcs_held(succ, may)
      name: greatest_connected(tails, heads, held, n)
      distance: >-
        shortest_walks(tails ++ heads, heads ++ tails, held ++ held, [name[i] = i | i in 1..n])
    test: >-
      gc_symmetric(succ) /\ forall(i in 1..n)(not (i in succ[i]))
      /\ forall(a in index_set(held))(held[a] -> distance[tails[a]] != distance[heads[a]])
    measures: true
size: O(n^2)
examples:
  holds: '[{2, 4}, {1, 3}, {2, 4}, {1, 3, 5}, {4}]'
  fails: ['[{2, 3}, {1, 3}, {1, 2}]', '[{2}, {}]']
all_solutions:
  instance: '[set of 2..3, set of {1, 3}, set of 1..2]'
  solutions:
    - '[{}, {}, {}]'
    - '[{}, {3}, {2}]'
    - '[{2}, {1}, {}]'
    - '[{2}, {1, 3}, {2}]'
    - '[{3}, {}, {1}]'
    - '[{3}, {3}, {1, 2}]'
    - '[{2, 3}, {1}, {1}]'
typical: n > 2
symmetries: [{relabel_nodes: succ}]
usage: >-
  Designing a network with no cycle of odd length, so that two colours are enough for its nodes.
notes: A loop is a cycle of odd length.
picture: graph
phrases:
  - two-colourable graph
  - no odd cycle
  - split the nodes into two sides
keywords: [graph constraint, constraint involving set variables, bipartite, symmetric,
  DFS-bottleneck]
see_also: {symmetric: implies, connected: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: j in succ[i]
  properties: [symmetric, bipartite]
