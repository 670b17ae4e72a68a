format: 1
purpose: >-
  The sequence `x` has `number` big peaks. A big peak is a climb by more than `tolerance`, followed
  by a drop by more than `tolerance`. Smaller movements on the way are ignored.
origin: 'A relative of `peak`, from the catalogue.'
categories: ['Auto(2,1)']
arguments:
  number: {type: var int, doc: how many big peaks there are}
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
        peaks: {start: 0, within: 0..i div 2}
        extreme: {start: 'x[clamp(1)]', within: lb(x)..ub(x)}
      states:
        low:
          above: {to: high, extreme: 'x[i]'}
          any: {extreme: 'min(extreme, x[i])'}
        high:
          below: {to: low, extreme: 'x[i]', peaks: peaks + 1}
          any: {extreme: 'max(extreme, x[i])'}
    test: number = peaks
size: O(n)
examples:
  holds: '2, [1, 5, 4, 6, 2, 3, 2, 7, 3], 2'
  fails: '2, [1, 5, 4, 6, 2], 2'
all_solutions:
  instance: '1..2, [1, 2..4, 1..2, 3, 1], 1'
  solutions:
    - '1, [1, 2, 1, 3, 1], 1'
    - '1, [1, 2, 2, 3, 1], 1'
    - '1, [1, 3, 2, 3, 1], 1'
    - '1, [1, 4, 2, 3, 1], 1'
    - '2, [1, 3, 1, 3, 1], 1'
    - '2, [1, 4, 1, 3, 1], 1'
typical: [number >= 1, n > 6, tolerance > 1]
symmetries: [{reverse: x}, {translate: x}]
properties: [{determined: number}, {contractible: x, when: number = 0 /\ tolerance = 0}]
usage: Counting the peaks of a noisy signal.
notes: >-
  The catalogue's text and its automaton differ on nested peaks. Here two peaks count as one unless
  the sequence drops and climbs by more than `tolerance` between them, even if they are equally
  high.
picture: sequence
phrases:
  - count the significant spikes
  - peaks above a noise threshold
  - prominence
keywords: [sequence, automaton, automaton with counters, functional dependency,
  pure functional dependency]
see_also: {peak: specialisation}
