format: 1
purpose: >-
  Each node `i` points to node `succ[i]`. This graph has `nbcycle` cycles, and `nbtree` trees hang
  from them, one for each node that is on no cycle but points to a node that is.
origin: Sedgewick and Flajolet (1996).
categories: [PFD]
arguments:
  nbcycle: {type: var int, doc: 'the number of cycles, loops included'}
  nbtree: {type: var int, doc: the number of trees that hang from the cycles}
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: succ}
let: {n: length(succ)}
restrictions: [nbcycle >= 0, nbtree >= 0, 'forall(i in 1..n)(succ[i] in 1..n)']
formulations:
  cycles:
    category: PFD
    doc: >-
      The nodes on cycles are those where a long walk can end. A cycle is counted at its least node.
    default: true
    determine:
      last: walk_ends(succ)
      least: least_reached(succ)
      cyclic: {for: i in 1..n, value: 'exists(j in 1..n)(last[j] = i)'}
    test: >-
      nbcycle = sum(i in 1..n)(cyclic[i] /\ least[i] = i)
      /\ nbtree = sum(i in 1..n)(not cyclic[i] /\ cyclic[clamp(succ[i])])
  arcs:
    category: PFD
    doc: >-
      On large graphs with few arcs. The nodes on cycles are those where an endless walk arrives, and
      each component has one cycle.
    default: true
    when: few_arcs(succ)
    determine:
      may: possible_successors(succ)
      longest: >-
        longest_walks(
          arc_tails(may) ++ [i | i in 1..n], arc_heads(may) ++ [i | i in 1..n],
          arcs_taken(succ, may) ++ [succ[i] = i | i in 1..n], n)
      name: component_names(succ)
    test: >-
      nbcycle = sum(i in 1..n)(name[i] = i)
      /\ nbtree = sum(i in 1..n)(longest[i] < n /\ exists(j in may[i])(succ[i] = j /\ longest[j] = n))
size: O(n^2 log n)
examples:
  holds: '2, 3, [2, 1, 1, 1, 4, 6, 6]'
  fails: '1, 2, [1, 1, 2]'
all_solutions:
  instance: '1..2, 1, [1..2, 1..3, 2..3]'
  solutions:
    - '1, 1, [1, 1, 2]'
    - '1, 1, [2, 1, 2]'
    - '1, 1, [2, 3, 2]'
    - '1, 1, [2, 3, 3]'
    - '2, 1, [1, 1, 3]'
    - '2, 1, [1, 2, 2]'
    - '2, 1, [1, 3, 3]'
    - '2, 1, [2, 2, 3]'
typical: [n > 2, nbcycle > 0, nbcycle < nbtree]
symmetries: [{relabel_nodes: succ}]
properties: [{determined: nbcycle}, {determined: nbtree}]
usage: >-
  Shaping the graph of a function from a finite set to itself, such as the steps of a random number
  generator.
notes: Two branches that enter a cycle at the same node count as two trees.
picture: successors
phrases:
  - cycles and trees of a functional graph
  - structure of a mapping
keywords: [graph constraint, graph partitioning constraint, connected component, DFS-bottleneck,
  functional dependency, pure functional dependency]
see_also: {cycle: related, graph_crossing: related, tree: related}
graph_model:
  inputs: succ
  generator: CLIQUE
  arc: succ[i] = j
  properties: [ncc = nbcycle, ntree = nbtree]
  class: one_succ
