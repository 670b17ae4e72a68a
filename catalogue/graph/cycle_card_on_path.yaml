format: 1
purpose: >-
  Each node `i` is followed by node `succ[i]`, and the nodes form exactly `ncycle` disjoint cycles.
  Among any `path_len` distinct nodes in a row on a cycle, from `atleast` to `atmost` have a
  `colour` that is in `values`.
origin: CHIP.
categories: [GenPat]
arguments:
  ncycle: {type: var int, doc: the number of cycles}
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: succ}
  colour: {type: 'array[int] of var int', doc: the colour of each node}
  atleast: {type: int, doc: the fewest counted nodes in a stretch, variable: true}
  atmost: {type: int, doc: the most counted nodes in a stretch, variable: true}
  path_len: {type: int, doc: the number of nodes in a stretch}
  values: {type: set of int, doc: the colours that count}
let: {n: length(succ), span: 'min(path_len, n)'}
requires: [length(colour) = n, path_len >= 0]
restrictions: [ncycle in 1..n, 'forall(i in 1..n)(succ[i] in 1..n)']
function: ncycle
formulations:
  stretches:
    category: GenPat
    doc: Walks one stretch from each node, and counts its colours unless it comes back too soon.
    default: true
    determine:
      least: least_reached(succ)
      counted: {for: i in 1..n, value: 'colour[i] in values'}
      ahead:
        doc: The node at place k of the stretch that starts at node i.
        for: k in 1..span, i in 1..n
        within: 1..n
        value: if k = 1 then i else max(1, min(succ[clamp(ahead[k - 1, i])], n)) endif
    test: >-
      gc_alldifferent(succ) /\ ncycle = sum(i in 1..n)(least[i] = i)
      /\ forall(i in 1..n where path_len <= n)(
        exists(k in 2..span)(ahead[k, i] = i)
        \/ sum(k in 1..span)(counted[clamp(ahead[k, i])]) in atleast..atmost)
  arcs:
    category: GenPat
    doc: As `stretches`, but along the arcs that the domains allow, on large graphs with few of them.
    default: true
    when: few_arcs(succ)
    determine:
      least: least_by_arcs(succ)
      counted: {for: i in 1..n, value: 'colour[i] in values'}
      ahead:
        doc: The node at place k of the stretch that starts at node i.
        for: k in 1..span, i in 1..n
        within: 1..n
        value: if k = 1 then i else max(1, min(succ[clamp(ahead[k - 1, i])], n)) endif
    test: >-
      gc_alldifferent(succ) /\ ncycle = sum(i in 1..n)(least[i] = i)
      /\ forall(i in 1..n where path_len <= n)(
        exists(k in 2..span)(ahead[k, i] = i)
        \/ sum(k in 1..span)(counted[clamp(ahead[k, i])]) in atleast..atmost)
size: O(n^2 log n)
examples:
  holds: '2, [2, 3, 4, 1, 6, 5], [7, 0, 7, 0, 0, 0], 1, 2, 3, {7}'
  fails: '1, [2, 3, 4, 1], [7, 7, 0, 0], 1, 1, 2, {7}'
all_solutions:
  instance: '1..2, [2, {1, 3, 4}, {1, 4}, 1..3], [1, 0, 0..1, 0], 1, 1, 2, {1}'
  solutions:
    - '1, [2, 3, 4, 1], [1, 0, 1, 0], 1, 1, 2, {1}'
    - '2, [2, 1, 4, 3], [1, 0, 1, 0], 1, 1, 2, {1}'
typical: [n > 2, ncycle < n, atleast < path_len, atmost > 0, path_len > 1]
symmetries:
  - relabel_nodes: [succ, colour]
  - {replace: colour, keeping: item in values}
  - decrease: atleast
  - increase: atmost
properties: [{determined: ncycle}]
usage: Rounds on which a vehicle must pass a depot or a charging point every few stops.
notes: A cycle of fewer than `path_len` nodes has no such stretch, so its colours are free.
picture: successors
phrases:
  - limit stops of one kind in a row on a route
  - alternate the guests at round tables
keywords: [graph constraint, graph partitioning constraint, sliding sequence constraint, sequence,
  connected component, coloured, one_succ]
see_also: {cycle: related}
graph_model:
  inputs: succ, colour
  generator: CLIQUE
  arc: succ[i] = j
  properties:
    - path_len > 0 \/ 0 in atleast..atmost
    - ntree = 0
    - ncc = ncycle
    - >-
      forall(s, t in vertices where path_length[s, t] = path_len - 1)(
      sum(k in vertices where path_length[s, k] in 0..path_len - 1)(colour[k] in values)
      in atleast..atmost)
  class: one_succ
  note: The last property stands for the published constraint on each path of `path_len` vertices.
