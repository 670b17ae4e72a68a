format: 1
purpose: >-
  Node `i` has an arc to each node of `succ[i]`, and the graph has at least `k` connected
  components. The direction of arcs does not matter, and a node with no arc is a component.
origin: E. Althaus.
categories: [GenPat]
arguments:
  k: {type: int, doc: the least number of components, variable: true}
  succ: {type: 'array[int] of var set of int', doc: the successors of each node, position_in: succ}
let: {n: length(succ)}
restrictions: forall(i in 1..n)(succ[i] subset 1..n)
formulations:
  components:
    category: GenPat
    doc: Counts the nodes that are the greatest of their component.
    default: true
    when: n <= 20
    determine:
      arc: {for: 'i, j in 1..n', value: 'j in succ[i]'}
    test: component_count(arc) >= k
  names:
    category: GenPat
    doc: The same, along the arcs that the domains allow.
    default: true
    determine:
      may: possible_arcs(succ)
      name: greatest_connected(arc_tails(may), arc_heads(may), arcs_held(succ, may), n)
    test: sum(i in 1..n)(name[i] = i) >= k
    measures: true
size: O(n^2)
examples:
  holds: '3, [{4}, {}, {5}, {}, {3}]'
  fails: '2, [{3}, {3}, {}]'
all_solutions:
  instance: '2, [set of 2..3, set of {3}, set of {1}]'
  solutions:
    - '2, [{}, {}, {}]'
    - '2, [{}, {}, {1}]'
    - '2, [{}, {3}, {}]'
    - '2, [{2}, {}, {}]'
    - '2, [{3}, {}, {}]'
    - '2, [{3}, {}, {1}]'
typical: n > 1
symmetries: [{decrease: k}, {relabel_nodes: succ}]
usage: Cutting a network into parts while keeping as many links as possible.
picture: graph
phrases:
  - cut a graph into at least k pieces
  - number of connected components
  - graph partitioning
keywords: [graph constraint, linear programming, connected component,
  constraint involving set variables]
see_also: {link_set_to_booleans: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: i = j \/ j in succ[i]
  properties: ncc >= k
