format: 1
purpose: >-
  Exactly `number` items of the sequence `x` are greater than all items after them, and so can be
  seen from its end.
origin: 'A relative of `nvisible_from_start`, from the catalogue.'
synonyms: [nvisible, nvisible_from_right]
categories: [PFD]
arguments:
  number: {type: var int, doc: how many items are visible}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
restrictions: ['number >= min(1, n)', number <= n]
function: number
formulations:
  reversed:
    category: PFD
    default: true
    doc: Looks at the reversed sequence from its start.
    test: number = gc_nvisible_from_start(reverse(x))
  automaton:
    category: Auto(2,1)
    doc: Reads `x` backwards, keeps the greatest value so far, and counts the items that exceed it.
    automaton:
      over: i in 2..n
      letters: {visible: 'x[n + 1 - i] > top', hidden: otherwise}
      counters:
        seen: {start: 'min(1, n)', within: 0..i}
        top: {start: 'x[clamp(n)]', within: lb(x)..ub(x)}
      states:
        reading: {visible: {seen: seen + 1, top: 'x[n + 1 - i]'}, hidden: reading}
    test: number = seen
size: O(n)
examples:
  holds: '3, [3, 7, 4, 4, 1, 2]'
  fails: '3, [3, 3, 1]'
all_solutions:
  instance: '2, [1..2, 1..3, 2..3]'
  solutions:
    - '2, [1, 3, 2]'
    - '2, [2, 3, 2]'
typical: [n > 2, value_range(x) > 2]
symmetries: [{translate: x}]
properties: [{determined: number}]
usage: A clue of the skyscrapers puzzle.
picture: sequence
phrases:
  - buildings seen from the right in a skyscraper puzzle
  - right to left maxima
keywords: [sequence, functional dependency, pure functional dependency]
see_also: {atleast_nvalue: implies, nvisible_from_start: related}
