format: 1
purpose: >-
  Arc `a` carries `flow[a]` from node `arcs[a, 1]` to node `arcs[a, 2]`, at `weight[a]` for each
  unit and `total_cost` in all. What leaves each node `v`, less what enters it, is `balance[v]`.
origin: MiniZinc's `network_flow_cost`; it is not in the catalogue.
categories: [Conj]
arguments:
  arcs: {type: 'array[int,int] of int', doc: 'the two ends of each arc, one row an arc', position_in: balance}
  balance: {type: 'array[int] of int', doc: 'what each node supplies, or if negative demands'}
  weight: {type: 'array[int] of int', doc: the cost of one unit on each arc}
  flow: {type: 'array[int] of var int', doc: the flow along each arc}
  total_cost: {type: var int, doc: the cost of the whole flow}
let: {m: length(flow), n: length(balance)}
requires:
  - rows(arcs) = m /\ (m = 0 \/ columns(arcs) = 2)
  - length(weight) = m
  - forall(node in flatten(arcs))(node in 1..n)
function: total_cost
root:
  post: std_network_flow_cost(arcs, balance, weight, flow, total_cost)
  include: network_flow
  when: m > 0
formulations:
  priced:
    category: Conj
    doc: A flow, and the sum of its costs.
    test: gc_network_flow(arcs, balance, flow) /\ total_cost = sum(a in 1..m)(weight[a] * flow[a])
size: O(n)
reach: 10000000
examples:
  holds: '[| 1, 2 | 1, 3 | 2, 3 | 3, 4 |], [5, 0, -1, -4], [1, 4, 2, 1], [2, 3, 2, 4], 22'
  fails: '[| 1, 2 | 2, 3 |], [2, 0, -2], [1, 3], [2, 2], 7'
all_solutions:
  instance: '[| 1, 2 | 2, 3 | 1, 3 |], [2, 0, -2], [1, 1, 3], [0..2, 0..2, 0..2], 3..5'
  solutions:
    - '[[1, 2], [2, 3], [1, 3]], [2, 0, -2], [1, 1, 3], [1, 1, 1], 5'
    - '[[1, 2], [2, 3], [1, 3]], [2, 0, -2], [1, 1, 3], [2, 2, 0], 4'
typical: [n > 2, m > 1]
symmetries: [{permute: [arcs, weight, flow]}]
properties: [{determined: total_cost}]
usage: The cheapest way to move goods from plants to shops, beside other constraints on the routes.
phrases:
  - minimum cost flow
  - cheapest shipping through a network
  - transport costs on arcs
known_as: {XCSP3: flow}
keywords: [graph constraint, flow, cost filtering constraint, linear programming, functional dependency]
see_also: {network_flow: implies, global_cardinality_with_costs: related}
