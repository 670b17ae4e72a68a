format: 1
purpose: >-
  Each node `i` has the parent `succ[i]`, and the nodes form exactly `ntrees` trees in which no node
  has more than two children. A root is its own parent.
origin: 'A relative of `tree`, from the catalogue.'
categories: [GenPat]
arguments:
  ntrees: {type: var int, doc: the number of trees}
  succ: {type: 'array[int] of var int', doc: the parent of each node, position_in: succ}
let: {n: length(succ)}
restrictions: [ntrees in 0..n, 'forall(i in 1..n)(succ[i] in 1..n)']
function: ntrees
root:
  when: n in 1..50
  post: gc_tree(ntrees, succ) /\ forall(children in child_counts(succ))(children <= 2)
formulations:
  roots:
    category: GenPat
    doc: Checks that every node comes to a root, and counts the roots and each node's children.
    default: true
    determine:
      children: child_counts(succ)
    test: >-
      is_forest(succ) /\ forall(i in 1..n)(children[i] <= 2)
      /\ ntrees = sum(i in 1..n)(succ[i] = i)
  arcs:
    category: GenPat
    doc: As `roots`, but along the arcs that the domains allow, on large graphs with few of them.
    default: true
    when: few_arcs(succ)
    determine:
      children: children_by_arcs(succ)
    test: >-
      forest_by_arcs(succ) /\ forall(i in 1..n)(children[i] <= 2)
      /\ ntrees = sum(i in 1..n)(succ[i] = i)
  loads:
    category: Conj
    doc: A forest in which each child is a load of 1 on its parent, who bears 2.
    default: root
    when: n > 0
    test: >-
      if n = 0 then ntrees = 0 else gc_tree(ntrees, succ) endif
      /\ gc_cumulative(succ, [1 | i in 1..n], [succ[i] != i | i in 1..n], 2)
size: O(n^2 log n)
examples:
  holds: '2, [2, 2, 2, 3, 3, 6]'
  fails: ['1, [1, 1, 1, 1]', '1, [1, 3, 2]']
all_solutions:
  instance: '1, [1, 1..3, 1..3, 1..2]'
  solutions:
    - '1, [1, 1, 1, 2]'
    - '1, [1, 1, 2, 1]'
    - '1, [1, 1, 2, 2]'
    - '1, [1, 3, 1, 1]'
    - '1, [1, 3, 1, 2]'
typical: [n > 2, ntrees > 0, ntrees < n]
symmetries: [{relabel_nodes: succ}]
properties: [{determined: ntrees}]
usage: Building phylogenies, or networks whose junctions split in two.
picture: successors
phrases:
  - tree with at most two children for each node
  - binary forest
keywords: [graph constraint, graph partitioning constraint, connected component, tree, one_succ,
  functional dependency]
see_also: {tree: generalisation, path: implied by, atleast_nvector: implies}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: succ[i] = j
  properties: [max_nscc <= 1, ncc = ntrees, max_id <= 2]
  class: one_succ
