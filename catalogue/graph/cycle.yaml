format: 1
purpose: >-
  Each node `i` is followed by node `succ[i]`, no two nodes have the same successor, and the nodes
  form exactly `ncycle` cycles. A node that follows itself is a cycle.
origin: Beldiceanu and Contejean (1994).
categories: [GenPat]
arguments:
  ncycle: {type: var int, doc: the number of cycles}
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: succ}
let: {n: length(succ)}
restrictions: [ncycle in 1..n, 'forall(i in 1..n)(succ[i] in 1..n)']
function: ncycle
root:
  when: n > 1 /\ n <= 40
  unknowns:
    onward:
      doc: >-
        For a node i above k, the first node above k that follows it. Node k is the greatest of its
        cycle if it follows itself once the nodes below it are bypassed.
      for: k in 0..n - 1, i in 1..n
      within: k + 1..n
  post: >-
    gc_alldifferent(succ) /\ ncycle = sum(k in 1..n)(onward[k - 1, k] = k)
    /\ forall(k in 0..n - 1, i in 1..n)(onward[k, i] =
    if k = 0 then succ[i] elseif i <= k then n
    else [if j <= k then onward[k - 1, k] else j endif | j in 1..n][clamp(onward[k - 1, i])] endif)
formulations:
  orbits:
    category: GenPat
    doc: Names each cycle after its least node, found by following successors, and counts the names.
    determine:
      s: sort(succ)
      ahead:
        doc: The node that lies k steps after node i.
        for: k in 0..n - 1, i in 1..n
        within: 1..n
        value: if k = 0 then i else max(1, min(succ[clamp(ahead[k - 1, i])], n)) endif
      names: {for: i in 1..n, value: 'min(k in 0..n - 1)(ahead[k, i])'}
    test: forall(i in 1..n - 1)(s[i] < s[i + 1]) /\ ncycle = gc_nvalue(names)
  doubling:
    category: GenPat
    doc: Finds each cycle's least node in steps that double, and counts those nodes.
    default: true
    determine:
      least: least_reached(succ)
    test: gc_alldifferent(succ) /\ ncycle = sum(i in 1..n)(least[i] = i)
  closure:
    category: GenPat
    doc: On small graphs, bypasses the nodes one by one, and counts those that lead to themselves.
    default: [reif, imp]
    when: n <= 30
    determine:
      arc: {for: 'i, j in 1..n', value: 'succ[i] = j'}
    test: >-
      gc_alldifferent(succ) /\ forall(j in 1..n)(exists(i in 1..n)(arc[i, j]))
      /\ ncycle = sum(cycle_tops(arc))
  arcs:
    category: GenPat
    doc: As `doubling`, but along the arcs that the domains allow, on large graphs with few of them.
    default: true
    when: few_arcs(succ)
    determine:
      least: least_by_arcs(succ)
    test: gc_alldifferent(succ) /\ ncycle = sum(i in 1..n)(least[i] = i)
size: O(n^2 log n)
examples:
  holds: '2, [3, 5, 4, 1, 2]'
  fails: ['1, [2, 1, 3]', '1, [2, 3, 2]']
all_solutions:
  instance: '1..2, [2..3, 1..3, 1..3]'
  solutions:
    - '1, [2, 3, 1]'
    - '1, [3, 1, 2]'
    - '2, [2, 1, 3]'
    - '2, [3, 2, 1]'
typical: [n > 2, ncycle < n]
symmetries: [{relabel_nodes: succ}]
properties: [{determined: ncycle}]
usage: Routing, where each cycle is the round of one vehicle.
notes: >-
  The report follows successors without regard to their range. Here a successor out of range counts
  as the nearest node, so that every step is total.
picture: successors
phrases:
  - vehicle routing with several vehicles, VRP
  - multiple tours or routes
  - number of cycles in a permutation
  - cover the nodes with k loops
  - multiple travelling salesmen
  - a fleet makes delivery routes
  - split the customers into tours
known_as: {XCSP3: nCircuits, CP-SAT: AddMultipleCircuit}
keywords: [core, graph constraint, circuit, cycle, permutation, graph partitioning constraint,
  business rules, connected component, strongly connected component, strong bridge, Euler knight,
  pick-up delivery, one_succ, DFS-bottleneck, functional dependency]
see_also: {alldifferent: implies, atleast_nvector: implies, circuit: specialisation,
  circuit_cluster: related, cycle_card_on_path: related, cycle_or_accessibility: related,
  cycle_resource: related, derangement: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: succ[i] = j
  properties: [ntree = 0, ncc = ncycle]
  class: one_succ
