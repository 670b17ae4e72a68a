format: 1
purpose: >-
  Node `i` lies at (`x[i]`, `y[i]`), and a straight arc leads from it to node `succ[i]`. Exactly
  `ncross` pairs of arcs cross at a single point that is inside both.
origin: N. Beldiceanu.
synonyms: [crossing, ncross]
categories: [PFD]
arguments:
  ncross: {type: var int, doc: the number of pairs that cross}
  succ: {type: 'array[int] of var int', doc: the successor of each node, position_in: succ}
  x: {type: 'array[int] of int', doc: the first coordinate of each node}
  y: {type: 'array[int] of int', doc: the second coordinate of each node}
let: {n: length(succ)}
requires: [length(x) = n, length(y) = n]
restrictions: [ncross >= 0, 'forall(i in 1..n)(succ[i] in 1..n)']
function: ncross
formulations:
  pairs:
    category: PFD
    doc: >-
      Two arcs cross when each has the ends of the other on opposite sides. Sides are looked up, so
      no variables are multiplied.
    determine:
      turn:
        doc: 1 if node j lies left of the line from node i to node k, -1 if right, and 0 if on it.
        for: i, j, k in 1..n
        value: >-
          max(-1, min(1, (x[k] - x[i]) * (y[j] - y[i]) - (y[k] - y[i]) * (x[j] - x[i])))
      side: {for: 'i, j in 1..n', value: 'turn[i, j, clamp(succ[i])]'}
      splits:
        for: i, j in 1..n
        value: if i = j then false else side[i, j] != 0 /\ side[i, clamp(succ[j])] = -side[i, j] endif
    test: ncross = sum(i, j in 1..n where i < j)(splits[i, j] /\ splits[j, i])
size: O(n^3)
examples:
  holds: '1, [3, 4, 2, 1], [0, 4, 4, 0], [0, 0, 3, 3]'
  fails: '1, [2, 3, 4, 1], [0, 4, 4, 0], [0, 0, 3, 3]'
all_solutions:
  instance: '1, [2..3, 3..4, 1..2, 1..2], [0, 4, 4, 0], [0, 0, 3, 3]'
  solutions:
    - '1, [2, 3, 1, 2], [0, 4, 4, 0], [0, 0, 3, 3]'
    - '1, [2, 4, 1, 1], [0, 4, 4, 0], [0, 0, 3, 3]'
    - '1, [3, 3, 2, 2], [0, 4, 4, 0], [0, 0, 3, 3]'
    - '1, [3, 4, 2, 1], [0, 4, 4, 0], [0, 0, 3, 3]'
typical: [n > 1, min(succ) < max(succ), min(x) < max(x), min(y) < max(y)]
symmetries: [{relabel_nodes: [succ, x, y]}, {swap: [x, y]}, {translate: x}, {translate: y}]
properties: [{determined: ncross}]
usage: Ruling out crossings in a route, since a shortest round in the plane has none.
notes: >-
  Arcs that only touch, or that overlap along a line, do not cross. Two opposite arcs are two
  segments.
picture: successors
phrases:
  - count the crossings of a drawn route
  - tour that does not cross itself
keywords: [graph constraint, graph partitioning constraint, geometrical constraint,
  line segments intersection, functional dependency, pure functional dependency]
see_also: {crossing: related, cycle: related, map: related, tree: related,
  two_layer_edge_crossing: related}
graph_model:
  determine:
    to_x: '[x[clamp(s)] | s in succ]'
    to_y: '[y[clamp(s)] | s in succ]'
    cuts_line:
      for: a, b in 1..n
      value: >-
        signed_area(x[a], y[a], to_x[a], to_y[a], x[b], y[b])
        * signed_area(x[a], y[a], to_x[a], to_y[a], to_x[b], to_y[b]) < 0
  inputs: succ, x, y
  generator: CLIQUE(<)
  arc: cuts_line[i, j] /\ cuts_line[j, i]
  properties: narc = ncross
  class: [acyclic, no_loop]
  note: >-
    The published arc constraint misjudges some pairs. Here the ends of each arc lie strictly on
    opposite sides of the other's line.
