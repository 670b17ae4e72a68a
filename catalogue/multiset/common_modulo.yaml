format: 1
purpose: >-
  Exactly `ncommon1` variables of `x` share their remainder modulo `m` with some variable of `y`,
  and exactly `ncommon2` variables of `y` share theirs with some variable of `x`.
origin: 'A relative of `common`, from the catalogue.'
categories: [PFD]
arguments:
  ncommon1: {type: var int, doc: how many variables of `x` have a match in `y`}
  ncommon2: {type: var int, doc: how many variables of `y` have a match in `x`}
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
  m: {type: int, doc: the modulus}
requires: m > 0
restrictions: [ncommon1 in 0..length(x), ncommon2 in 0..length(y)]
formulations:
  remainders:
    category: PFD
    doc: Replaces each value by its remainder, and counts the matches.
    determine:
      remainders_x: '[v mod m | v in x]'
      remainders_y: '[v mod m | v in y]'
    test: gc_common(ncommon1, ncommon2, remainders_x, remainders_y)
size: O(n^2)
examples:
  holds: '3, 2, [3, 1, 9, 5], [9, 7], 3'
  fails: '1, 1, [3, 9], [9, 1], 3'
all_solutions:
  instance: '1..2, 1, [1..3, 2], [1..2, 3..4], 2'
  solutions:
    - '2, 1, [2, 2], [1, 4], 2'
    - '2, 1, [2, 2], [2, 3], 2'
typical: [length(x) > 1, length(y) > 1, m > 1]
symmetries:
  - {swap: [ncommon1, ncommon2, x, y]}
  - {permute: x}
  - {permute: y}
  - {replace: [x, y], keeping: item mod m}
properties: [{determined: ncommon1}, {determined: ncommon2}]
usage: >-
  Counting the visits of each of two teams that fall on a weekday on which the other visits too.
notes: Division rounds down, so the remainder of -1 modulo 3 is 2.
phrases:
  - items of two lists that share a remainder
keywords: [constraint between two collections of variables, modulo, acyclic, bipartite, no loop,
  functional dependency, pure functional dependency]
see_also: {common: specialisation}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] mod m = y[j] mod m
  properties: [nsource = ncommon1, nsink = ncommon2]
  class: [acyclic, bipartite, no_loop]
