format: 1
purpose: >-
  The narrowest valley of the sequence `x` is `min_width` items wide, or `min_width` is 0 if there
  is no valley. A valley is a descent followed by a climb, either of which may have level steps. It
  covers the items after its first fall and before its last rise.
origin: The catalogue.
synonyms: [min_base_valley]
categories: ['Auto(3,2)']
arguments:
  min_width: {type: var int, doc: the width of the narrowest valley}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
restrictions: min_width in 0..n - 2
function: min_width
formulations:
  automaton:
    category: Auto(3,2)
    doc: >-
      Keeps where the current valley began, its width so far, and the least width of the earlier
      ones. A width of n stands for none.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', flat: 'x[i] = x[i + 1]', fall: otherwise}
      counters:
        began: {start: 0, within: 0..i}
        current: {start: n, within: 0..n}
        earlier: {start: n, within: 0..n}
      states:
        start: {fall: {to: falling, began: i}, any: start}
        falling: {rise: {to: rising, current: i - began}, any: falling}
        rising:
          fall: {to: falling, began: i, earlier: 'min(earlier, current)'}
          flat: rising
          rise: {current: i - began}
    test: min_width = if current = n then 0 else min(earlier, current) endif
size: O(n)
examples:
  holds: '2, [8, 6, 4, 5, 7, 7, 3, 3, 8]'
  fails: '1, [8, 6, 4, 7]'
all_solutions:
  instance: '2..3, [8, 6..8, 7, 6..8, 8]'
  solutions:
    - '2, [8, 6, 7, 8, 8]'
    - '2, [8, 7, 7, 8, 8]'
    - '2, [8, 8, 7, 6, 8]'
    - '2, [8, 8, 7, 7, 8]'
    - '3, [8, 6, 7, 7, 8]'
    - '3, [8, 7, 7, 6, 8]'
    - '3, [8, 7, 7, 7, 8]'
typical: [min_width > 1, n > 2]
symmetries: [{reverse: x}, {translate: x}]
properties: [{determined: min_width}]
usage: Ruling out short dips in a production level.
notes: The catalogue's purpose does not define the width. This reading fits its examples.
picture: sequence
phrases:
  - narrowest dip
  - shortest duration of a trough
keywords: [sequence, automaton, automaton with counters, reverse of a constraint, glue matrix,
  functional dependency, pure functional dependency]
see_also: {valley: related}
