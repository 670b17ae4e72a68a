format: 1
purpose: >-
  Each node `i` has the parent `succ[i]`, and the nodes form exactly `ntrees` trees, whose roots are
  their own parents. The deepest leaf of all lies `r` levels deeper than the shallowest.
origin: 'A relative of `tree`, from the catalogue.'
categories: [GenPat]
arguments:
  ntrees: {type: var int, doc: the number of trees}
  r: {type: var int, doc: the greatest depth of a leaf less the least}
  succ: {type: 'array[int] of var int', doc: the parent of each node, position_in: succ}
let: {n: length(succ), last: log2up(n) + 1}
requires: n > 0
restrictions: [ntrees >= 0, r in 0..n - 1, 'forall(i in 1..n)(succ[i] in 1..n)']
formulations:
  depths:
    category: GenPat
    doc: Adds up each node's depth in steps that double, and compares the leaves.
    default: true
    determine:
      ahead: successor_jumps(succ)
      depth:
        doc: How many of the first 2^(k - 1) steps from node i lead to another node.
        for: k in 1..last, i in 1..n
        within: 0..pow(2, k - 1)
        value: >-
          if k = 1 then succ[i] != i
          else depth[k - 1, i] + depth[k - 1, clamp(ahead[k - 1, i])] endif
      children: child_counts(succ)
      shallowest: min(i in 1..n)(if children[i] = 0 then depth[last, i] else n endif)
    test: >-
      is_forest(succ) /\ ntrees = sum(i in 1..n)(succ[i] = i)
      /\ r = max(i in 1..n)(depth[last, i]) - shallowest
  arcs:
    category: GenPat
    doc: On large graphs with few arcs, determines each node's depth from its parent's.
    default: true
    when: few_arcs(succ)
    determine:
      depth: node_depths(succ)
      children: children_by_arcs(succ)
      shallowest: min(i in 1..n)(if children[i] = 0 then depth[i] else n endif)
    test: >-
      forall(i in 1..n)(depth[i] < n) /\ ntrees = sum(i in 1..n)(succ[i] = i)
      /\ r = max(depth) - shallowest
size: O(n^2 log n)
examples:
  holds: '2, 1, [1, 1, 2, 1, 6, 6]'
  fails: '2, 0, [1, 1, 3]'
all_solutions:
  instance: '1..2, 1, [1, 1..2, 1..2, 2..4]'
  solutions:
    - '1, 1, [1, 1, 1, 2]'
    - '1, 1, [1, 1, 1, 3]'
    - '2, 1, [1, 1, 1, 4]'
    - '2, 1, [1, 2, 2, 2]'
typical: [n > 2, ntrees < n]
symmetries: [{relabel_nodes: succ}]
properties: [{determined: ntrees}, {determined: r}]
usage: >-
  Keeping a broadcast or clock tree balanced, so that all leaves are served at about the same time.
notes: A root with no children is a leaf of depth 0.
picture: successors
phrases:
  - leaves at similar depths
  - height-balanced tree
keywords: [graph constraint, graph partitioning constraint, connected component, tree,
  balanced tree, functional dependency]
see_also: {tree: root concept, balance: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: succ[i] = j
  properties: [max_nscc <= 1, ncc = ntrees, range_drg = r]
  class: one_succ
