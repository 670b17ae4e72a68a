format: 1
purpose: >-
  The narrowest peak of the sequence `x` is `min_width` items wide, or `min_width` is 0 if there is
  no peak. A peak is a climb followed by a descent, either of which may have level steps. It covers
  the items after its first rise and before its last fall.
origin: The catalogue.
synonyms: [min_base_peak]
categories: ['Auto(3,2)']
arguments:
  min_width: {type: var int, doc: the width of the narrowest peak}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
restrictions: min_width in 0..n - 2
function: min_width
formulations:
  automaton:
    category: Auto(3,2)
    doc: >-
      Keeps where the current peak began, its width so far, and the least width of the earlier ones.
      A width of n stands for none.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', flat: 'x[i] = x[i + 1]', fall: otherwise}
      counters:
        began: {start: 0, within: 0..i}
        current: {start: n, within: 0..n}
        earlier: {start: n, within: 0..n}
      states:
        start: {rise: {to: rising, began: i}, any: start}
        rising: {fall: {to: falling, current: i - began}, any: rising}
        falling:
          rise: {to: rising, began: i, earlier: 'min(earlier, current)'}
          flat: falling
          fall: {current: i - began}
    test: min_width = if current = n then 0 else min(earlier, current) endif
size: O(n)
examples:
  holds: '2, [1, 3, 5, 4, 2, 2, 6, 6, 1]'
  fails: '1, [1, 3, 5, 2]'
all_solutions:
  instance: '2..3, [1, 1..3, 2, 1..3, 1]'
  solutions:
    - '2, [1, 1, 2, 2, 1]'
    - '2, [1, 1, 2, 3, 1]'
    - '2, [1, 2, 2, 1, 1]'
    - '2, [1, 3, 2, 1, 1]'
    - '3, [1, 2, 2, 2, 1]'
    - '3, [1, 2, 2, 3, 1]'
    - '3, [1, 3, 2, 2, 1]'
typical: [min_width > 1, n > 2]
symmetries: [{reverse: x}, {translate: x}]
properties: [{determined: min_width}]
usage: Ruling out short spikes in a production level.
notes: The catalogue's purpose does not define the width. This reading fits its examples.
picture: sequence
phrases:
  - narrowest spike
  - shortest duration of a peak
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  reverse of a constraint, glue matrix, functional dependency, pure functional dependency]
see_also: {peak: related}
