format: 1
purpose: >-
  The `points` fill a grid of `size1` by `size2` by `size3` cells, and form exactly `ngroup` groups.
  A group is a largest set of cells that have the same value, other than 0, and are connected
  through their faces.
origin: N. Beldiceanu.
categories: [PFD]
arguments:
  size1: {type: int, doc: 'the extent of the first dimension, which varies fastest'}
  size2: {type: int, doc: the extent of the second dimension}
  size3: {type: int, doc: 'the extent of the third dimension, which varies slowest'}
  ngroup: {type: var int, doc: the number of groups}
  points: {type: 'array[int] of var int', doc: 'the value of each cell, or 0 if it is empty'}
let: {n: length(points), layer: size1 * size2}
requires: [size1 > 0, size2 > 0, size3 > 0, size1 * size2 * size3 = n]
restrictions: ngroup in 0..n
function: ngroup
formulations:
  components:
    category: PFD
    doc: >-
      Links neighbours of equal value, and counts the filled cells that are the last of their
      component.
    default: true
    when: (if size3 > 1 then layer elseif size2 > 1 then size1 else 1 endif) <= 10
    determine:
      band: if size3 > 1 then layer elseif size2 > 1 then size1 else 1 endif
      link:
        doc: Whether cells i and i + d are neighbours with the same value.
        for: i in 1..n, d in 1..band
        value: >-
          if (d = 1 /\ i mod size1 != 0) \/ (d = size1 /\ (i - 1) mod layer + size1 < layer)
            \/ (d = layer /\ i + layer <= n)
          then points[i] != 0 /\ points[i] = points[i + d] else false endif
      last: last_in_component(link)
    test: ngroup = sum(i in 1..n)(points[i] != 0 /\ last[i])
  names:
    category: PFD
    doc: The same, with one name and one distance for each cell.
    default: true
    determine:
      next:
        doc: The later cells that share a face with cell i.
        for: i in 1..n
        value: >-
          {i + 1 | k in {1} where i mod size1 != 0}
          union {i + size1 | k in {1} where (i - 1) mod layer + size1 < layer}
          union {i + layer | k in {1} where i + layer <= n}
      link: '[points[i] != 0 /\ points[i] = points[j] | i in 1..n, j in next[i]]'
      name: greatest_connected(arc_tails(next), arc_heads(next), link, n)
    test: ngroup = sum(i in 1..n)(points[i] != 0 /\ name[i] = i)
size: O(n)
examples:
  holds: '3, 2, 2, 3, [1, 1, 0, 0, 2, 2, 0, 1, 0, 1, 0, 2]'
  fails: '2, 2, 1, 1, [1, 0, 0, 1]'
all_solutions:
  instance: '2, 2, 1, 2, [1, 0..1, 0..2, 0..1]'
  solutions:
    - '2, 2, 1, 2, [1, 0, 0, 1]'
    - '2, 2, 1, 2, [1, 0, 2, 0]'
    - '2, 2, 1, 2, [1, 1, 2, 0]'
    - '2, 2, 1, 2, [1, 1, 2, 1]'
typical: [size1 > 1, size2 > 1, ngroup > 0, ngroup < n]
symmetries: [{reverse: points}, {negate: points}]
properties: [{determined: ngroup}]
usage: Routing wires on the layers of a circuit board, with a value for each net.
notes: A filled cell with no neighbour of its value is a group.
phrases:
  - connected regions on a grid
  - number of islands
  - cells of one colour are contiguous
  - wire routing
  - districting
keywords: [geometrical constraint, channel routing, strongly connected component, joker value,
  symmetric, functional dependency]
see_also: {polyomino: related, orths_are_connected: related}
graph_model:
  inputs: points
  generator: ['GRID(size1, size2, size3)', LOOP]
  arc: points[i] != 0 /\ points[i] = points[j]
  properties: nscc = ngroup
  class: symmetric
