format: 1
purpose: >-
  The values of `x` lead through a deterministic decision diagram from node 1 to the end, one edge
  for each level, and the costs of those edges add up to `total`.
origin: MiniZinc's `cost_mdd`; it is not in the catalogue.
categories: ['GenPat']
usage: Pricing a product whose valid configurations have been compiled into a decision diagram.
phrases:
  - weighted decision diagram
  - cost of a path through a layered graph
keywords: [extension, decision diagram, cost filtering constraint]
see_also: {mdd_nondet: related, cost_regular: related}
arguments:
  x: {type: 'array[int] of var int', doc: 'the variables, one for each level'}
  level: {type: 'array[int] of int', doc: the level of each node, one_based: true}
  from: {type: 'array[int] of int', doc: the node that each edge leaves}
  label: {type: 'array[int] of set of int', doc: the values that each edge allows}
  cost: {type: 'array[int] of int', doc: the cost of each edge}
  to: {type: 'array[int] of int', doc: 'the node that each edge enters, or 0 at the end'}
  total: {type: var int, doc: the cost of the path}
let: {n: length(x), nodes: length(level), edges: length(from)}
requires:
  - nodes > 0
  - level[1] = 1
  - length(label) = edges /\ length(to) = edges
  - forall(e in 1..edges)(from[e] in 1..nodes /\ to[e] in 0..nodes)
  - forall(v in 1..nodes)(level[v] in 1..n)
  - forall(e in 1..edges)(level[from[e]] + 1 = if to[e] = 0 then n + 1 else level[to[e]] endif)
  - length(cost) = edges
  - forall(out in places_of(from, nodes), e, f in out where e < f)(label[e] intersect label[f] = {})
function: total
root:
  when: edges > 0 /\ width(x ++ cost ++ [0, nodes]) <= 10000
  unknowns:
    node: {for: i in 0..n, within: 0..nodes}
    paid: {for: i in 1..n, within: lb(cost)..ub(cost)}
  determine:
    leaving: places_of([level[v] | v in from], n)
  post: >-
    node[0] = 1 /\ total = sum(paid)
    /\ forall(i in 1..n)(is_listed_move(node[i - 1], x[i], node[i], paid[i],
      [[from[e], a, to[e], cost[e]][k] | e in leaving[i], a in label[e] intersect dom(x[i]), k in 1..4]))
formulations:
  edges:
    category: GenPat
    doc: Determines, level by level, the edge that the values take, and adds up the costs.
    determine:
      taken: diagram_edges(x, level, from, label, to)
    test: >-
      exists(e in 1..edges where to[e] = 0)(taken[e])
      /\ total = sum(e in 1..edges)(cost[e] * taken[e])
size: O(n^2)
examples:
  holds: '[2, 5], [1, 2, 2], [1, 1, 2, 3], [{1}, {2, 3}, {4}, {5}], [1, 2, 3, 4], [2, 3, 0, 0], 6'
  fails: '[1, 5], [1, 2, 2], [1, 1, 2, 3], [{1}, {2, 3}, {4}, {5}], [1, 2, 3, 4], [2, 3, 0, 0], 5'
all_solutions:
  instance: '[1..3, 4..5], [1, 2, 2], [1, 1, 2, 3], [{1}, {2, 3}, {4}, {5}], [1, 2, 3, 4], [2, 3, 0, 0], 4..6'
  solutions:
    - '[1, 4], [1, 2, 2], [1, 1, 2, 3], [{1}, {2, 3}, {4}, {5}], [1, 2, 3, 4], [2, 3, 0, 0], 4'
    - '[2, 5], [1, 2, 2], [1, 1, 2, 3], [{1}, {2, 3}, {4}, {5}], [1, 2, 3, 4], [2, 3, 0, 0], 6'
    - '[3, 5], [1, 2, 2], [1, 1, 2, 3], [{1}, {2, 3}, {4}, {5}], [1, 2, 3, 4], [2, 3, 0, 0], 6'
typical: n > 1
symmetries: [{permute: [from, label, cost, to]}]
properties: [{determined: total}]
