format: 1
purpose: >-
  Each node `i` is followed by node `succ[i]`, and the nodes form exactly `npath` disjoint paths,
  whose last nodes follow themselves. Along a path, the `end` of each node is no later than the
  `start` of the next.
origin: ILOG.
categories: [GenPat]
arguments:
  npath: {type: var int, doc: the number of paths}
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: succ}
  start: {type: 'array[int] of var int', doc: when each node starts}
  end: {type: 'array[int] of var int', doc: when each node ends}
let: {n: length(succ)}
requires: [n > 0, length(start) = n, length(end) = n]
restrictions:
  - npath in 1..n
  - forall(i in 1..n)(succ[i] in 1..n)
  - forall(i in 1..n)(start[i] <= end[i])
function: npath
formulations:
  paths:
    category: GenPat
    doc: The nodes form paths, and each ends by the time that its successor starts.
    default: true
    determine:
      children: child_counts(succ)
    test: >-
      is_forest(succ) /\ forall(i in 1..n)(children[i] <= 1)
      /\ npath = sum(i in 1..n)(succ[i] = i)
      /\ forall(i in 1..n)(succ[i] = i \/ end[i] <= start[clamp(succ[i])])
  arcs:
    category: GenPat
    doc: As `paths`, but along the arcs that the domains allow, on large graphs with few of them.
    default: true
    when: few_arcs(succ)
    determine:
      children: children_by_arcs(succ)
    test: >-
      forest_by_arcs(succ) /\ forall(i in 1..n)(children[i] <= 1)
      /\ npath = sum(i in 1..n)(succ[i] = i)
      /\ forall(i in 1..n)(succ[i] = i \/ end[i] <= start[clamp(succ[i])])
size: O(n^2 log n)
examples:
  holds: '2, [3, 4, 5, 4, 5], [0, 1, 2, 6, 5], [2, 4, 5, 8, 7]'
  fails: ['1, [2, 2], [0, 1], [2, 3]', '1, [2, 1, 3], [0, 0, 0], [0, 0, 0]']
all_solutions:
  instance: '1..2, [1..3, 2..3, 3], [0, 1..2, 3], [2, 3, 4]'
  solutions:
    - '1, [2, 3, 3], [0, 2, 3], [2, 3, 4]'
    - '2, [1, 3, 3], [0, 1, 3], [2, 3, 4]'
    - '2, [1, 3, 3], [0, 2, 3], [2, 3, 4]'
    - '2, [2, 2, 3], [0, 2, 3], [2, 3, 4]'
    - '2, [3, 2, 3], [0, 1, 3], [2, 3, 4]'
    - '2, [3, 2, 3], [0, 2, 3], [2, 3, 4]'
typical: [n > 1, npath < n, 'forall(i in 1..n)(start[i] < end[i])']
symmetries: [{relabel_nodes: [succ, start, end]}, {translate: [start, end]}]
properties: [{determined: npath}]
usage: Chaining timed trips into the days of vehicles or drivers.
picture: successors
phrases:
  - routes with time windows
  - chains of tasks in time order
  - pickup and delivery
  - crew pairing
keywords: [graph constraint, graph partitioning constraint, path, connected component,
  sequence dependent set-up, functional dependency]
see_also: {atleast_nvector: implies, path: specialisation, path_from_to: related}
graph_model:
  inputs: succ, start, end
  generator: CLIQUE
  arc: succ[i] = j /\ (i = j \/ end[i] <= start[j])
  properties: [max_nscc <= 1, max_id <= 1, ncc = npath, narc = n]
  class: one_succ
  note: The published model counts vertices, not arcs, and does not rule out circuits.
