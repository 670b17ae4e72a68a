format: 1
purpose: >-
  It takes `c` changes to variables of `x` and `y`, and no fewer, before each remainder modulo `m`
  occurs at least as often in `x` as in `y`.
origin: 'A relative of `used_by_modulo`, from the catalogue.'
synonyms: [soft_used_by_modulo]
categories: [PFD]
arguments:
  c: {type: var int, doc: the least number of variables to change}
  x: {type: 'array[int] of var int', doc: the values on offer}
  y: {type: 'array[int] of var int', doc: the values that are used}
  m: {type: int, doc: the modulus}
requires: [length(y) <= length(x), m > 0]
restrictions: c in 0..length(y)
function: c
formulations:
  unmatched:
    category: PFD
    doc: >-
      Pairs variables of `x` and `y` that have the same remainder, and counts those of `y` that are
      left over.
    determine:
      remainders_x: '[v mod m | v in x]'
      remainders_y: '[v mod m | v in y]'
    test: c = unmatched_count(remainders_x, remainders_y)
size: O(n^2)
examples:
  holds: '1, [3, 9, 5, 1], [7, 9, 1], 3'
  fails: '2, [3, 1], [9, 5], 3'
all_solutions:
  instance: '1..2, [1..2, 2], [1..3, 3], 2'
  solutions:
    - '1, [1, 2], [1, 3], 2'
    - '1, [1, 2], [3, 3], 2'
    - '1, [2, 2], [2, 3], 2'
    - '2, [2, 2], [1, 3], 2'
    - '2, [2, 2], [3, 3], 2'
typical: [c > 0, length(y) > 1, m > 1]
symmetries: [{permute: x}, {permute: y}, {replace: [x, y], keeping: item mod m}]
properties: [{determined: c}]
usage: Counting the lessons for which no weekly slot is left on their weekday.
notes: Division rounds down, so the remainder of -1 modulo 3 is 2.
phrases:
  - shortfall of supply for each remainder
keywords: [soft constraint, constraint between two collections of variables, relaxation,
  variable-based violation measure, modulo]
see_also: {used_by_modulo: hard version, soft_same_modulo_var: implied by}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] mod m = y[j] mod m
  properties: nsink_nsource = length(y) - c
