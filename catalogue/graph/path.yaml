format: 1
purpose: >-
  Each node `i` is followed by node `succ[i]`, and the nodes form exactly `npath` disjoint paths.
  The last node of a path follows itself.
origin: 'A relative of `binary_tree`, from the catalogue.'
categories: [GenPat]
arguments:
  npath: {type: var int, doc: the number of paths}
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: succ}
let: {n: length(succ)}
requires: n > 0
restrictions: [npath in 1..n, 'forall(i in 1..n)(succ[i] in 1..n)']
function: npath
root:
  when: n <= 50
  post: gc_tree(npath, succ) /\ forall(children in child_counts(succ))(children <= 1)
formulations:
  ends:
    category: GenPat
    doc: Paths are trees that do not branch, and each has one last node.
    default: [reif, imp]
    determine:
      children: child_counts(succ)
    test: >-
      is_forest(succ) /\ forall(i in 1..n)(children[i] <= 1)
      /\ npath = sum(i in 1..n)(succ[i] = i)
  distinct:
    category: Conj
    doc: A forest in which the successors differ, once each last node has one of its own.
    default: root
    test: >-
      gc_tree(npath, succ)
      /\ gc_alldifferent([if succ[i] = i then n + i else succ[i] endif | i in 1..n])
  arcs:
    category: GenPat
    doc: As `ends`, but along the arcs that the domains allow, on large graphs with few of them.
    default: true
    when: few_arcs(succ)
    determine:
      children: children_by_arcs(succ)
    test: >-
      forest_by_arcs(succ) /\ forall(i in 1..n)(children[i] <= 1)
      /\ npath = sum(i in 1..n)(succ[i] = i)
size: O(n^2 log n)
examples:
  holds: '2, [4, 2, 1, 4, 2]'
  fails: ['1, [3, 3, 3]', '1, [2, 1, 3]']
all_solutions:
  instance: '1, [1..3, 1..3, 1..3]'
  solutions:
    - '1, [1, 1, 2]'
    - '1, [1, 3, 1]'
    - '1, [2, 2, 1]'
    - '1, [2, 3, 3]'
    - '1, [3, 1, 3]'
    - '1, [3, 2, 2]'
typical: [n > 1, npath < n]
symmetries: [{relabel_nodes: succ}]
properties: [{determined: npath}]
usage: Chaining jobs or trips into the duties of a number of crews.
picture: successors
phrases:
  - cover the nodes with disjoint paths
  - Hamiltonian path
  - open routes that do not return
  - chains of successors
keywords: [graph constraint, graph partitioning constraint, connected component, path, tree,
  one_succ, DFS-bottleneck, functional dependency]
see_also: {binary_tree: generalisation, temporal_path: generalisation, tree: generalisation,
  circuit: related, dom_reachability: related, path_from_to: related, proper_circuit: related,
  balance_path: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: succ[i] = j
  properties: [max_nscc <= 1, ncc = npath, max_id <= 1]
  class: one_succ
