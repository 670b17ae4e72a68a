format: 1
purpose: >-
  Arc `a` carries `flow[a]` from node `arcs[a, 1]` to node `arcs[a, 2]`. What leaves each node `v`,
  less what enters it, is `balance[v]`.
origin: MiniZinc's `network_flow`; it is not in the catalogue.
categories: [Logic]
arguments:
  arcs: {type: 'array[int,int] of int', doc: 'the two ends of each arc, one row an arc', position_in: balance}
  balance: {type: 'array[int] of int', doc: 'what each node supplies, or if negative demands'}
  flow: {type: 'array[int] of var int', doc: the flow along each arc}
let: {m: length(flow), n: length(balance)}
requires:
  - rows(arcs) = m /\ (m = 0 \/ columns(arcs) = 2)
  - forall(node in flatten(arcs))(node in 1..n)
root: {post: 'std_network_flow(arcs, balance, flow)', when: m > 0}
formulations:
  nodes:
    category: Logic
    doc: One linear equation for each node. The supplies must meet the demands.
    test: >-
      sum(balance) = 0 /\ forall(v in 1..n)(balance[v] =
        sum(a in 1..m where arcs[a, 1] = v)(flow[a]) - sum(a in 1..m where arcs[a, 2] = v)(flow[a]))
size: O(n)
reach: 100000000
examples:
  holds: '[| 1, 2 | 1, 3 | 2, 3 | 3, 4 |], [5, 0, -1, -4], [2, 3, 2, 4]'
  fails: '[| 1, 2 | 2, 3 |], [2, 0, -2], [2, 1]'
all_solutions:
  instance: '[| 1, 2 | 2, 3 | 1, 3 |], [2, 0, -2], [0..2, 0..2, 0..2]'
  solutions:
    - '[[1, 2], [2, 3], [1, 3]], [2, 0, -2], [0, 0, 2]'
    - '[[1, 2], [2, 3], [1, 3]], [2, 0, -2], [1, 1, 1]'
    - '[[1, 2], [2, 3], [1, 3]], [2, 0, -2], [2, 2, 0]'
typical: [n > 2, m > 1]
symmetries: [{permute: [arcs, flow]}]
usage: Moving goods from plants to shops. The domains of `flow` are the capacities of the arcs.
notes: A negative flow runs against its arc. Only the domains of `flow` forbid that.
phrases:
  - flow conservation
  - inflow equals outflow
  - supply and demand in a network
  - maximum flow
  - pipes and transshipment
known_as: {XCSP3: flow}
keywords: [graph constraint, flow, linear programming]
see_also: {network_flow_cost: generalisation}
