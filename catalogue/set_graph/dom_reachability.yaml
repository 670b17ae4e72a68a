format: 1
purpose: >-
  Node `i` has an arc to each node of `flow[i]`. Every path from `source` to a node of
  `dominators[i]` passes through `i`, and a path leads from `i` to each node of `closure[i]`.
origin: 'Quesada, Van Roy, Deville and Collet (2006).'
categories: [GenPat]
arguments:
  source: {type: int, doc: the node where paths start, position_in: flow}
  flow: {type: 'array[int] of var set of int', doc: the successors of each node, position_in: flow}
  dominators:
    type: 'array[int] of set of int'
    doc: nodes that each node must dominate
    position_in: flow
  closure:
    type: 'array[int] of var set of int'
    doc: nodes that each node must reach
    position_in: flow
let: {n: length(flow)}
requires:
  - length(dominators) = n
  - length(closure) = n
  - source in 1..n
  - forall(i in 1..n)(dominators[i] subset 1..n)
restrictions: forall(i in 1..n)(flow[i] subset 1..n /\ closure[i] subset 1..n)
formulations:
  detours:
    category: GenPat
    doc: >-
      Determines which nodes reach which, and what the source still reaches without each dominator.
    default: true
    when: n <= 8
    determine:
      arc: {for: 'i, j in 1..n', value: 'j in flow[i]'}
      path: paths(arc)
      detour:
        doc: Whether a path of at most k nodes leads from the source to j and avoids i.
        for: k in 1..n, i in 1..n, j in 1..n
        within: bool
        value: >-
          if card(dominators[i]) = 0 \/ i = source \/ i = j then false
          elseif k = 1 \/ j = source then j = source
          else exists(h in 1..n where h != i /\ h != j)(detour[k - 1, i, h] /\ arc[h, j]) endif
    test: >-
      forall(i in 1..n, j in dominators[i])(not detour[n, i, j])
      /\ forall(i, j in 1..n where i != j)(j in closure[i] -> path[i, j])
  distances:
    category: GenPat
    doc: Searches the arcs that the domains allow once for each node that must dominate or reach some.
    default: true
    test: >-
      forall(i in 1..n where card(dominators[i]) > 0)(reaches_only(flow, source, i, {}, dominators[i]))
      /\ forall(i in 1..n where card(ub(closure[i])) > 0)(reaches_only(flow, i, 0, closure[i], {}))
    measures: true
size: O(n^3)
examples:
  holds: '1, [{2}, {3, 4}, {4}, {}], [{2}, {3, 4}, {}, {}], [{3, 4}, {4}, {}, {}]'
  fails: '1, [{2, 3}, {3}, {}], [{}, {3}, {}], [{}, {}, {}]'
all_solutions:
  instance: '1, [set of 2..3, set of {1, 3}, {}], [{}, {3}, {}], [{3}, set of {1}, {}]'
  solutions:
    - '1, [{2}, {3}, {}], [{}, {3}, {}], [{3}, {}, {}]'
    - '1, [{2}, {1, 3}, {}], [{}, {3}, {}], [{3}, {}, {}]'
    - '1, [{2}, {1, 3}, {}], [{}, {3}, {}], [{3}, {1}, {}]'
typical: n > 2
usage: Paths that must pass given nodes in a given order.
notes: >-
  Both conditions are one-way, so `dominators` and `closure` need not list every pair. A node
  reaches itself, and every node dominates one that the source does not reach.
phrases:
  - dominators of a flow graph
  - transitive closure
  - paths with mandatory nodes
keywords: [predefined constraint, graph constraint, path, constraint involving set variables]
see_also: {path: related, path_from_to: related}
