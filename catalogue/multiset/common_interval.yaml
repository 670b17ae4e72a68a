format: 1
purpose: >-
  Exactly `ncommon1` variables of `x` share their interval with some variable of `y`, and exactly
  `ncommon2` variables of `y` share theirs with some variable of `x`. The intervals have
  `size_interval` values each, and one of them starts at 0.
origin: 'A relative of `common`, from the catalogue.'
categories: [PFD]
arguments:
  ncommon1: {type: var int, doc: how many variables of `x` have a match in `y`}
  ncommon2: {type: var int, doc: how many variables of `y` have a match in `x`}
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
  size_interval: {type: int, doc: how many values each interval has}
requires: size_interval > 0
restrictions: [ncommon1 in 0..length(x), ncommon2 in 0..length(y)]
formulations:
  intervals:
    category: PFD
    doc: Replaces each value by its interval, and counts the matches.
    determine:
      intervals_x: '[v div size_interval | v in x]'
      intervals_y: '[v div size_interval | v in y]'
    test: gc_common(ncommon1, ncommon2, intervals_x, intervals_y)
size: O(n^2)
examples:
  holds: '3, 2, [0, 4, 2, 7], [2, 5], 3'
  fails: '1, 1, [0, 2], [2, 4], 3'
all_solutions:
  instance: '1..2, 1, [1..3, 2], [1..2, 3..4], 2'
  solutions:
    - '1, 1, [1, 2], [1, 4], 2'
    - '1, 1, [1, 2], [2, 4], 2'
    - '2, 1, [2, 2], [1, 3], 2'
    - '2, 1, [2, 2], [2, 4], 2'
    - '2, 1, [3, 2], [1, 3], 2'
    - '2, 1, [3, 2], [2, 4], 2'
typical: [length(x) > 1, length(y) > 1, size_interval > 1]
symmetries:
  - {swap: [ncommon1, ncommon2, x, y]}
  - {permute: x}
  - {permute: y}
  - {replace: [x, y], keeping: item div size_interval}
properties: [{determined: ncommon1}, {determined: ncommon2}]
usage: Counting the arrivals that have a departure in the same hour, and the other way round.
notes: Division rounds down, so -1 lies in the interval that ends just before 0.
phrases:
  - items of two lists that share a bucket or period
keywords: [constraint between two collections of variables, interval, acyclic, bipartite, no loop,
  functional dependency, pure functional dependency]
see_also: {common: specialisation}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] div size_interval = y[j] div size_interval
  properties: [nsource = ncommon1, nsink = ncommon2]
  class: [acyclic, bipartite, no_loop]
