format: 1
purpose: >-
  The nodes of a pattern graph map to distinct nodes of a target graph, node `i` to `image[i]`.
  Wherever the pattern has an arc from one node to another, the target has one between their images.
origin: Gregor (1979).
categories: [GenPat]
arguments:
  pattern_succ:
    type: 'array[int] of set of int'
    doc: the successors of each node of the pattern
    position_in: pattern_succ
  target_succ:
    type: 'array[int] of var set of int'
    doc: the successors of each node of the target
    position_in: target_succ
  image:
    type: 'array[int] of var int'
    doc: the target node for each node of the pattern
    position_in: target_succ
let: {n: length(pattern_succ), m: length(target_succ)}
requires: [length(image) = n, 'forall(i in 1..n)(pattern_succ[i] subset 1..n)']
restrictions:
  - forall(i in 1..m)(target_succ[i] subset 1..m)
  - forall(i in 1..n)(image[i] in 1..m)
  - gc_alldifferent(image)
formulations:
  arcs:
    category: GenPat
    doc: Looks up the image of each arc of the pattern in the target's adjacency matrix.
    determine:
      arc: {for: 'i, j in 1..m', value: 'j in target_succ[i]'}
    test: forall(i in 1..n, j in pattern_succ[i])(arc[clamp(image[i]), clamp(image[j])])
size: O(n^3)
examples:
  holds: '[{2}, {3}, {}], [{3}, {1, 3}, {4}, {}], [2, 1, 3]'
  fails: '[{2}, {}], [{2}, {3}, {}], [1, 3]'
all_solutions:
  instance: '[{2}, {}], [set of {2}, {3}, {1}], [1..3, 1..3]'
  solutions:
    - '[{2}, {}], [{}, {3}, {1}], [2, 3]'
    - '[{2}, {}], [{}, {3}, {1}], [3, 1]'
    - '[{2}, {}], [{2}, {3}, {1}], [1, 2]'
    - '[{2}, {}], [{2}, {3}, {1}], [2, 3]'
    - '[{2}, {}], [{2}, {3}, {1}], [3, 1]'
typical: [n > 1, m > 1]
usage: Finding a motif in a molecule or a network.
notes: The target may have more arcs between the images than the pattern has.
phrases:
  - find a pattern in a graph
  - graph matching or embedding
  - motif search
keywords: [predefined constraint, graph constraint, constraint involving set variables, symmetry]
see_also: {graph_isomorphism: related}
