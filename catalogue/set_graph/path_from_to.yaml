format: 1
purpose: >-
  Node `i` has an arc to each node of `succ[i]`, and a path leads from node `from` to node `to`.
origin: 'Althaus, Bockmayr, Elf, Kasper, Junger and Mehlhorn (2002).'
synonyms: [path]
categories: [GenPat]
arguments:
  from: {type: int, doc: the first node of the path, position_in: succ}
  to: {type: int, doc: the last node of the path, position_in: succ}
  succ: {type: 'array[int] of var set of int', doc: the successors of each node, position_in: succ}
let: {n: length(succ)}
requires: [from in 1..n, to in 1..n]
restrictions: forall(i in 1..n)(succ[i] subset 1..n)
formulations:
  search:
    category: GenPat
    doc: Determines the nodes that are reached, one more arc at a time.
    default: true
    when: n <= 8
    determine:
      reached:
        doc: Whether a path of at most k nodes leads from the first node to j.
        for: k in 1..n, j in 1..n
        within: bool
        value: >-
          if k = 1 \/ j = from then j = from
          else exists(i in 1..n where i != j)(reached[k - 1, i] /\ j in succ[i]) endif
    test: reached[n, to]
  distances:
    category: GenPat
    doc: Determines how far each node is from the first, along the arcs that the domains allow.
    default: true
    determine:
      may: possible_arcs(succ)
      distance: >-
        shortest_walks(arc_tails(may), arc_heads(may), arcs_held(succ, may), [i = from | i in 1..n])
    test: distance[to] < n
    measures: true
size: O(n^2)
examples:
  holds: '1, 4, [{3}, {4}, {1, 2}, {}]'
  fails: '1, 3, [{2}, {1}, {2}]'
all_solutions:
  instance: '1, 3, [set of 2..3, set of {1, 3}, {}]'
  solutions:
    - '1, 3, [{2}, {3}, {}]'
    - '1, 3, [{2}, {1, 3}, {}]'
    - '1, 3, [{3}, {}, {}]'
    - '1, 3, [{3}, {1}, {}]'
    - '1, 3, [{3}, {3}, {}]'
    - '1, 3, [{3}, {1, 3}, {}]'
    - '1, 3, [{2, 3}, {}, {}]'
    - '1, 3, [{2, 3}, {1}, {}]'
    - '1, 3, [{2, 3}, {3}, {}]'
    - '1, 3, [{2, 3}, {1, 3}, {}]'
typical: [n > 2, from != to]
usage: Network design, where two sites must stay linked.
notes: >-
  A node reaches itself, so the constraint holds when `from` is `to`. There may be arcs off the
  path.
picture: graph
phrases:
  - one node is reachable from another
  - a route exists between two nodes
keywords: [graph constraint, path, linear programming, constraint involving set variables]
see_also: {dom_reachability: related, link_set_to_booleans: related, path: related,
  temporal_path: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: j in succ[i]
  properties: path_length[from, to] >= 0
