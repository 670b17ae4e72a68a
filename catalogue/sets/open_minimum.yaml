format: 1
purpose: >-
  The least of the variables `x[i]` for which `chosen[i]` is 1 is `minimum`. At least one variable
  is chosen.
origin: 'A relative of `minimum`, from the catalogue.'
categories: ['Auto(0,3)']
arguments:
  minimum: {type: var int, doc: the least chosen value, one_of: x}
  x: {type: 'array[int] of var int', doc: the variables}
  chosen:
    type: 'array[int] of var int'
    doc: '1 for each variable that takes part, and 0 for the others'
let: {n: length(x)}
requires: length(chosen) = n
restrictions: forall(i in 1..n)(chosen[i] in 0..1)
function: minimum
formulations:
  automaton:
    category: Auto(0,3)
    doc: Waits for a chosen variable that equals `minimum`, and rejects any that lies beyond it.
    explains: true
    automaton:
      over: i in 1..n
      letters:
        skipped: chosen[i] != 1
        above: chosen[i] = 1 /\ x[i] > minimum
        equal: chosen[i] = 1 /\ x[i] = minimum
      states:
        searching: {skipped: searching, above: searching, equal: found}
        found: {skipped: found, above: found, equal: found}
      accept: found
  masked:
    category: PFD
    doc: Replaces each variable that is not chosen by a value that cannot win, and takes the least.
    default: true
    determine:
      neutral: if width(x) <= 1000000000 then ub(x) else max(x) endif
      masked: {for: i in 1..n, value: 'if chosen[i] = 1 then x[i] else neutral endif'}
    test: exists(i in 1..n)(chosen[i] = 1) /\ minimum = if n = 0 then 0 else min(masked) endif
size: O(n)
examples:
  holds: '4, [4, 9, 7, 1, 5], [1, 0, 1, 0, 1]'
  fails: ['9, [4, 9, 7], [1, 0, 1]', '4, [4], [0]']
all_solutions:
  instance: '2..3, [1..3, 2], [0..1, 0..1]'
  solutions:
    - '2, [1, 2], [0, 1]'
    - '2, [2, 2], [0, 1]'
    - '2, [2, 2], [1, 0]'
    - '2, [2, 2], [1, 1]'
    - '2, [3, 2], [0, 1]'
    - '2, [3, 2], [1, 1]'
    - '3, [3, 2], [1, 0]'
typical: [n > 1, min(x) < max(x)]
symmetries: [{permute: [x, chosen]}, {translate: [minimum, x]}]
properties: [{determined: minimum}]
usage: The earliest start of those tasks that are given to one machine.
phrases:
  - smallest of the selected or optional values
  - minimum over those present
keywords: [order constraint, open constraint, open automaton constraint, minimum, automaton,
  automaton without counters, reified automaton constraint,
  centered cyclic(1) constraint network(1)]
see_also: {open_maximum: comparison swapped, minimum: hard version}
