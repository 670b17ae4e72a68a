format: 1
purpose: >-
  The nodes of a pattern graph map one to one onto those of a target graph, node `i` to `image[i]`.
  The pattern has an arc from one node to another exactly when the target has one between their
  images.
origin: Gregor (1979).
categories: [GenPat]
arguments:
  pattern_succ:
    type: 'array[int] of set of int'
    doc: the successors of each node of the pattern
    position_in: pattern_succ
  target_succ:
    type: 'array[int] of set of int'
    doc: the successors of each node of the target
    position_in: target_succ
  image:
    type: 'array[int] of var int'
    doc: the target node for each node of the pattern
    position_in: target_succ
let: {n: length(pattern_succ)}
requires:
  - length(target_succ) = n
  - length(image) = n
  - forall(i in 1..n)(pattern_succ[i] subset 1..n /\ target_succ[i] subset 1..n)
restrictions: ['forall(i in 1..n)(image[i] in 1..n)', gc_alldifferent(image)]
formulations:
  arcs:
    category: GenPat
    doc: Each node has as many successors as its image, and each arc maps to an arc.
    determine:
      degree: '[card(targets) | targets in target_succ]'
      arc: {for: 'i, j in 1..n', value: 'j in target_succ[i]'}
    test: >-
      forall(i in 1..n)(degree[clamp(image[i])] = card(pattern_succ[i]))
      /\ forall(i in 1..n, j in pattern_succ[i])(arc[clamp(image[i]), clamp(image[j])])
size: O(n^2)
examples:
  holds: '[{2, 3}, {3}, {}], [{}, {1, 3}, {1}], [2, 3, 1]'
  fails: '[{2}, {}], [{2}, {1}], [1, 2]'
all_solutions:
  instance: '[{2}, {3}, {1}], [{3}, {1}, {2}], [1..3, 1..3, 1..3]'
  solutions:
    - '[{2}, {3}, {1}], [{3}, {1}, {2}], [1, 3, 2]'
    - '[{2}, {3}, {1}], [{3}, {1}, {2}], [2, 1, 3]'
    - '[{2}, {3}, {1}], [{3}, {1}, {2}], [3, 2, 1]'
typical: n > 1
usage: Deciding whether two molecules or circuits have the same structure.
phrases:
  - two graphs are the same up to renaming
  - same structure
keywords: [predefined constraint, graph constraint, constraint involving set variables]
see_also: {subgraph_isomorphism: related}
