format: 1
purpose: >-
  Each resource is the root of one tree of tasks. With m resources, node `r` is resource `r` and
  node m + `t` is task `t`, whose parent is node `father[t]`. Task `t` is in the tree of
  `resource[t]`, and the tree of resource `r` has `nb_task[r]` tasks.
origin: 'A relative of `tree`, from the catalogue.'
categories: [GenPat]
arguments:
  nb_task:
    type: 'array[int] of var int'
    doc: the number of tasks of each resource
    one_based: true
  father: {type: 'array[int] of var int', doc: the parent node of each task}
  resource: {type: 'array[int] of var int', doc: the resource of each task}
let: {m: length(nb_task), n: length(father)}
requires: [m > 0, length(resource) = n]
restrictions:
  - forall(r in 1..m)(nb_task[r] in 0..n)
  - forall(t in 1..n)(father[t] in 1..m + n /\ resource[t] in 1..m)
formulations:
  roots:
    category: GenPat
    doc: A task has the same resource as its parent, and following parents leads to that resource.
    default: true
    determine:
      resources: '[r | r in 1..m]'
      owner: resources ++ resource
      top: walk_ends(resources ++ father)
    test: >-
      forall(t in 1..n)(resource[t] = top[m + t] /\ resource[t] = owner[clamp(father[t])])
      /\ forall(r in 1..m)(nb_task[r] = sum(t in 1..n)(resource[t] = r))
    measures: >-
      forall(t in 1..n)(resource[t] = top[m + t])
      /\ forall(r in 1..m)(nb_task[r] = sum(t in 1..n)(resource[t] = r))
  arcs:
    category: GenPat
    doc: On large graphs with few arcs, tests for a forest in which only the resources are roots.
    default: true
    when: few_arcs([r | r in 1..m] ++ father)
    determine:
      resources: '[r | r in 1..m]'
      owner: resources ++ resource
    test: >-
      forest_by_arcs(resources ++ father)
      /\ forall(t in 1..n)(father[t] != m + t /\ resource[t] = owner[clamp(father[t])])
      /\ forall(r in 1..m)(nb_task[r] = sum(t in 1..n)(resource[t] = r))
size: O(n^2 log n)
examples:
  holds: '[3, 1], [1, 2, 3, 3], [1, 2, 1, 1]'
  fails: '[2], [3, 2], [1, 1]'
all_solutions:
  instance: '[1..2, 0..1], [{1, 4}, 1..3], [1, 1..2]'
  solutions:
    - '[1, 1], [1, 2], [1, 2]'
    - '[2, 0], [1, 1], [1, 1]'
    - '[2, 0], [1, 3], [1, 1]'
    - '[2, 0], [4, 1], [1, 1]'
typical: n > m
properties: [{determined: nb_task}, {determined: resource}]
usage: Connecting customers to power stations or hubs, directly or through each other.
phrases:
  - trees rooted at given sources
  - connect customers to hubs
  - number of clients for each root
keywords: [graph constraint, tree, resource constraint, graph partitioning constraint,
  connected component, derived collection]
see_also: {tree: root concept}
graph_model:
  - determine:
      succ: '[r | r in 1..m] ++ father'
      owner: '[r | r in 1..m] ++ resource'
    inputs: succ, owner
    generator: CLIQUE
    arc: succ[i] = j /\ owner[i] = owner[j]
    properties: [max_nscc <= 1, ncc = m, nvertex = m + n]
    class: one_succ
  - determine:
      succ: '[r | r in 1..m] ++ father'
      owner: '[r | r in 1..m] ++ resource'
    for: k in 1..m
    inputs: succ, owner
    generator: CLIQUE
    arc: succ[i] = j /\ owner[i] = k /\ owner[j] = k
    properties: nvertex = nb_task[k] + 1
