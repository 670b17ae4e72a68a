format: 1
purpose: >-
  Exactly `number` items of the sequence `x` are greater than all items before them, and so can be
  seen from its start.
origin: The catalogue.
synonyms: [nvisible, nvisible_from_left]
categories: [PFD]
arguments:
  number: {type: var int, doc: how many items are visible}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
restrictions: ['number >= min(1, n)', number <= n]
function: number
formulations:
  records:
    category: PFD
    default: true
    doc: Keeps the greatest value so far, and counts the items that exceed it.
    determine:
      top:
        for: i in 1..n
        within: lb(x)..ub(x)
        value: if i = 1 then x[1] else max(top[i - 1], x[i]) endif
    test: number = min(1, n) + sum(i in 2..n)(x[i] > top[i - 1])
  automaton:
    category: Auto(2,1)
    unfold: true
    doc: Keeps the greatest value and the count as it reads.
    automaton:
      over: i in 2..n
      letters: {visible: 'x[i] > top', hidden: otherwise}
      counters:
        seen: {start: 'min(1, n)', within: 0..i}
        top: {start: 'x[clamp(1)]', within: lb(x)..ub(x)}
      states:
        reading: {visible: {seen: seen + 1, top: 'x[i]'}, hidden: reading}
    test: number = seen
size: O(n)
examples:
  holds: '3, [2, 1, 4, 4, 7, 3]'
  fails: '3, [1, 3, 3]'
all_solutions:
  instance: '2, [1..2, 1..3, 2..3]'
  solutions:
    - '2, [1, 1, 2]'
    - '2, [1, 1, 3]'
    - '2, [1, 2, 2]'
    - '2, [1, 3, 2]'
    - '2, [1, 3, 3]'
    - '2, [2, 1, 3]'
    - '2, [2, 2, 3]'
    - '2, [2, 3, 2]'
    - '2, [2, 3, 3]'
typical: [n > 2, value_range(x) > 2]
symmetries: [{translate: x}]
properties: [{determined: number}]
usage: A clue of the skyscrapers puzzle.
picture: sequence
phrases:
  - buildings seen from the left in a skyscraper puzzle
  - number of record highs
  - left to right maxima
keywords: [sequence, functional dependency, pure functional dependency]
see_also: {increasing_nvalue: implied by, atleast_nvalue: implies, nvisible_from_end: related}
