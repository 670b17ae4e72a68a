format: 1
purpose: >-
  Node `i` has an arc to each node of `succ[i]`, and is kept if `chosen[i]` is 1. Exactly
  `size_cutset` nodes are removed, and the arcs between the kept nodes form no cycle.
origin: Fages and Lal (2003).
categories: [GenPat]
arguments:
  size_cutset: {type: var int, doc: the number of nodes removed}
  succ: {type: 'array[int] of set of int', doc: the successors of each node, position_in: succ}
  chosen:
    type: 'array[int] of var int'
    doc: '1 for a node that is kept, 0 for one that is removed'
let: {n: length(succ)}
requires: length(chosen) = n
restrictions: [size_cutset in 0..n, 'forall(i in 1..n)(chosen[i] in 0..1)']
function: size_cutset
formulations:
  walks:
    category: GenPat
    doc: Without a cycle, no walk through kept nodes has as many arcs as there are nodes.
    default: true
    when: n <= 12
    determine:
      walk:
        doc: Whether a walk of k arcs through kept nodes starts at node i.
        for: k in 0..n, i in 1..n
        within: bool
        value: >-
          if k = 0 then chosen[i] = 1
          else chosen[i] = 1 /\ exists(j in succ[i] intersect (1..n))(walk[k - 1, j]) endif
    test: size_cutset = sum(i in 1..n)(chosen[i] = 0) /\ forall(i in 1..n)(not walk[n, i])
  heights:
    category: GenPat
    doc: Determines the longest walk to each node, along the arcs that leave kept nodes.
    default: true
    determine:
      arcs: '[{j | j in targets where j in 1..n} | targets in succ]'
      tails: arc_tails(arcs)
      longest: longest_walks(tails, arc_heads(arcs), [chosen[i] = 1 | i in tails], n)
    test: size_cutset = sum(i in 1..n)(chosen[i] = 0) /\ forall(i in 1..n)(longest[i] < n)
size: O(n^2)
examples:
  holds: '1, [{2}, {3, 4}, {1}, {1}], [1, 0, 1, 1]'
  fails: '1, [{2}, {3, 4}, {1}, {1}], [1, 1, 0, 1]'
all_solutions:
  instance: '1..2, [{2}, {3, 4}, {1}, {1}], [0..1, 0..1, 0..1, 0..1]'
  solutions:
    - '1, [{2}, {3, 4}, {1}, {1}], [0, 1, 1, 1]'
    - '1, [{2}, {3, 4}, {1}, {1}], [1, 0, 1, 1]'
    - '2, [{2}, {3, 4}, {1}, {1}], [0, 0, 1, 1]'
    - '2, [{2}, {3, 4}, {1}, {1}], [0, 1, 0, 1]'
    - '2, [{2}, {3, 4}, {1}, {1}], [0, 1, 1, 0]'
    - '2, [{2}, {3, 4}, {1}, {1}], [1, 0, 0, 1]'
    - '2, [{2}, {3, 4}, {1}, {1}], [1, 0, 1, 0]'
    - '2, [{2}, {3, 4}, {1}, {1}], [1, 1, 0, 0]'
typical: [n > 1, size_cutset > 0]
symmetries: [{relabel_nodes: [succ, chosen]}]
properties: [{determined: size_cutset}]
usage: Finding a feedback vertex set, for instance to break every deadlock.
notes: A loop is a cycle. A successor that is not a node is ignored.
picture: graph
phrases:
  - feedback vertex set
  - remove nodes to break all cycles
  - deadlock removal
keywords: [graph constraint, circuit, directed acyclic graph, acyclic, no loop, deadlock breaking,
  program verification, minimum feedback vertex set]
see_also: {dag: related}
graph_model:
  - inputs: succ, chosen
    generator: CLIQUE
    arc: j in succ[i] /\ chosen[i] = 1 /\ chosen[j] = 1
    properties: [max_nscc <= 1, no_loop]
    class: [acyclic]
  - inputs: chosen
    generator: SELF
    arc: chosen[i] = 1
    properties: nvertex = n - size_cutset
    note: >-
      The published model counts the kept nodes in the first graph, which loses the isolated ones.
