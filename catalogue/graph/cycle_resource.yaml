format: 1
purpose: >-
  Each resource makes one round through its tasks and back. With m resources, node `r` is resource
  `r` and node m + `t` is task `t`; `first_task` and `next_task` give the node that follows each.
  Task `t` is on the round of `resource[t]`, and the round of resource `r` has `nb_task[r]` tasks.
origin: CHIP.
categories: [GenPat]
arguments:
  first_task:
    type: 'array[int] of var int'
    doc: 'the node after each resource, which is itself if it has no task'
    one_based: true
  nb_task:
    type: 'array[int] of var int'
    doc: the number of tasks of each resource
    one_based: true
  next_task: {type: 'array[int] of var int', doc: the node after each task}
  resource: {type: 'array[int] of var int', doc: the resource of each task}
let: {m: length(first_task), n: length(next_task)}
requires: [length(nb_task) = m, length(resource) = n]
restrictions:
  - forall(r in 1..m)(first_task[r] in 1..m + n /\ nb_task[r] in 0..n)
  - forall(t in 1..n)(next_task[t] in 1..m + n /\ resource[t] in 1..m)
formulations:
  leaders:
    category: GenPat
    doc: >-
      A node has the same resource as its successor, and the least node of a task's cycle is that
      resource.
    default: true
    determine:
      succ: first_task ++ next_task
      owner: '[r | r in 1..m] ++ resource'
      least: least_reached(succ)
    test: >-
      gc_alldifferent(succ) /\ forall(i in 1..m + n)(owner[clamp(succ[i])] = owner[i])
      /\ forall(t in 1..n)(resource[t] = least[m + t])
      /\ forall(r in 1..m)(nb_task[r] = sum(t in 1..n)(resource[t] = r))
  arcs:
    category: GenPat
    doc: As `leaders`, but along the arcs that the domains allow, on large graphs with few of them.
    default: true
    when: few_arcs(first_task ++ next_task)
    determine:
      succ: first_task ++ next_task
      owner: '[r | r in 1..m] ++ resource'
      least: least_by_arcs(succ)
    test: >-
      gc_alldifferent(succ) /\ forall(i in 1..m + n)(owner[clamp(succ[i])] = owner[i])
      /\ forall(t in 1..n)(resource[t] = least[m + t])
      /\ forall(r in 1..m)(nb_task[r] = sum(t in 1..n)(resource[t] = r))
size: O(n^2 log n)
examples:
  holds: '[5, 4], [2, 1], [1, 2, 3], [1, 2, 1]'
  fails: ['[1], [2], [3, 2], [1, 1]', '[2, 1], [0, 0], [], []']
all_solutions:
  instance: '[3..4, {2, 4}], [1..2, 0..1], [{1, 4}, 1..2], [1, 1..2]'
  solutions:
    - '[3, 2], [2, 0], [4, 1], [1, 1]'
    - '[3, 4], [1, 1], [1, 2], [1, 2]'
typical: [m > 1, n > m]
properties: [{determined: nb_task}, {determined: resource}]
usage: Vehicle routing, where each vehicle leaves from its own depot.
phrases:
  - vehicle routing from several depots
  - each truck has its own round of customers
  - number of stops for each vehicle
known_as: {CP-SAT: AddMultipleCircuit}
keywords: [graph constraint, resource constraint, graph partitioning constraint,
  connected component, strongly connected component, derived collection]
see_also: {cycle: related}
graph_model:
  - determine:
      succ: first_task ++ next_task
      owner: '[r | r in 1..m] ++ resource'
    inputs: succ, owner
    generator: CLIQUE
    arc: succ[i] = j /\ owner[i] = owner[j]
    properties: [ntree = 0, ncc = m, narc = m + n]
    class: one_succ
    note: >-
      The published model counts vertices, not arcs, and so lets a task point into the part of
      another resource.
  - determine:
      succ: first_task ++ next_task
      owner: '[r | r in 1..m] ++ resource'
    for: k in 1..m
    inputs: succ, owner
    generator: CLIQUE
    arc: succ[i] = j /\ owner[i] = k /\ owner[j] = k
    properties: nvertex = nb_task[k] + 1
