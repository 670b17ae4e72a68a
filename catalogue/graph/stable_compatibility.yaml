format: 1
purpose: >-
  Each node `i` has the parent `father[i]`, and the nodes form one binary tree, whose root is its
  own parent. The nodes of `prec[i]` lie in the subtree of `i`, and those of `inc[i]` are neither
  above nor below `i`.
origin: 'Beldiceanu, Flener and Lorca (2006).'
categories: [GenPat]
arguments:
  father: {type: 'array[int] of var int', doc: the parent of each node, position_in: father}
  prec:
    type: 'array[int] of set of int'
    doc: the nodes that must descend from each node
    position_in: father
  inc:
    type: 'array[int] of set of int'
    doc: the later nodes that must be unrelated to each node
    position_in: father
let: {n: length(father)}
requires:
  - length(prec) = n
  - length(inc) = n
  - forall(i in 1..n)(prec[i] subset 1..n)
  - forall(i in 1..n)(inc[i] subset i + 1..n)
restrictions: forall(i in 1..n)(father[i] in 1..n)
formulations:
  ancestors:
    category: GenPat
    doc: Determines which nodes lie under which, then tests the listed pairs.
    default: true
    determine:
      arc: {for: 'i, j in 1..n', value: 'father[i] = j'}
      under: paths(arc)
    test: >-
      gc_binary_tree(1, father)
      /\ forall(i in 1..n, j in prec[i] diff {i})(under[j, i])
      /\ forall(i in 1..n, j in inc[i])(not under[i, j] /\ not under[j, i])
  arcs:
    category: GenPat
    doc: On large graphs with few arcs, determines the subtree of each node that is listed.
    default: true
    when: few_arcs(father)
    determine:
      apart: {for: i in 1..n, value: 'inc[i] union {j | j in 1..i - 1 where i in inc[j]}'}
    test: >-
      gc_binary_tree(1, father)
      /\ forall(i in 1..n where card(prec[i]) + card(apart[i]) > 0)(
        subtree_holds(father, i, prec[i], apart[i]))
size: O(n^3)
examples:
  holds: '[1, 1, 2, 2, 1], [{3, 5}, {3, 4}, {}, {}, {}], [{}, {5}, {4, 5}, {5}, {}]'
  fails: '[1, 1, 2], [{2, 3}, {}, {}], [{}, {3}, {}]'
all_solutions:
  instance: '[1, 1..4, 1..2, 1..3], [{2}, {3}, {}, {}], [{}, {}, {4}, {}]'
  solutions:
    - '[1, 1, 2, 1], [{2}, {3}, {}, {}], [{}, {}, {4}, {}]'
    - '[1, 1, 2, 2], [{2}, {3}, {}, {}], [{}, {}, {4}, {}]'
typical: [n > 2, min(father) < max(father)]
usage: Merging phylogenetic trees into one supertree that keeps the ancestry of each.
notes: A node lies in its own subtree, so `i` in `prec[i]` asks nothing.
phrases:
  - phylogenetic supertree
  - ancestors and incomparable nodes in a tree
keywords: [graph constraint, tree, bioinformatics, phylogeny]
see_also: {tree: root concept}
graph_model:
  inputs: father
  generator: CLIQUE
  arc: father[i] = j
  properties:
    - max_nscc <= 1
    - ncc = 1
    - max_id <= 2
    - forall(u in 1..n, v in prec[u])(path_length[v, u] >= 0)
    - forall(u in 1..n, v in inc[u])(path_length[u, v] < 0 /\ path_length[v, u] < 0)
  class: one_succ
  note: >-
    The published model asks for paths from a node to those of its `prec`. Arcs lead to the root, so
    the paths run the other way.
