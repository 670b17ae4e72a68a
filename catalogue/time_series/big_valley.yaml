format: 1
purpose: >-
  The sequence `x` has `number` big valleys. A big valley is a drop by more than `tolerance`,
  followed by a climb by more than `tolerance`. Smaller movements on the way are ignored.
origin: 'A relative of `valley`, from the catalogue.'
categories: ['Auto(2,1)']
arguments:
  number: {type: var int, doc: how many big valleys there are}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
  tolerance: {type: int, doc: the largest movement that is ignored, variable: true}
let: {n: length(x), gap: 'max(tolerance, 0)'}
restrictions: [number >= 0, '2 * number <= max(n - 1, 0)']
function: number
formulations:
  automaton:
    category: Auto(2,1)
    doc: >-
      Keeps the extreme value since the last turn, and turns when the sequence has left it by more
      than the tolerance.
    automaton:
      over: i in 2..n
      letters:
        above: x[i] - extreme > gap
        below: extreme - x[i] > gap
        near: otherwise
      counters:
        valleys: {start: 0, within: 0..i div 2}
        extreme: {start: 'x[clamp(1)]', within: lb(x)..ub(x)}
      states:
        high:
          below: {to: low, extreme: 'x[i]'}
          any: {extreme: 'max(extreme, x[i])'}
        low:
          above: {to: high, extreme: 'x[i]', valleys: valleys + 1}
          any: {extreme: 'min(extreme, x[i])'}
    test: number = valleys
size: O(n)
examples:
  holds: '2, [8, 4, 5, 3, 7, 6, 7, 2, 6], 2'
  fails: '2, [8, 4, 5, 3, 7], 2'
all_solutions:
  instance: '1..2, [8, 5..7, 7..8, 6, 8], 1'
  solutions:
    - '1, [8, 5, 7, 6, 8], 1'
    - '1, [8, 6, 7, 6, 8], 1'
    - '1, [8, 7, 7, 6, 8], 1'
    - '1, [8, 7, 8, 6, 8], 1'
    - '2, [8, 5, 8, 6, 8], 1'
    - '2, [8, 6, 8, 6, 8], 1'
typical: [number >= 1, n > 6, tolerance > 1]
symmetries: [{reverse: x}, {translate: x}]
properties: [{determined: number}, {contractible: x, when: number = 0 /\ tolerance = 0}]
usage: Counting the valleys of a noisy signal.
notes: >-
  The catalogue's text and its automaton differ on nested valleys. Here two valleys count as one
  unless the sequence climbs and drops by more than `tolerance` between them, even if they are
  equally deep.
picture: sequence
phrases:
  - count the significant dips
  - troughs beyond a noise threshold
keywords: [sequence, automaton, automaton with counters, functional dependency,
  pure functional dependency]
see_also: {valley: specialisation}
