format: 1
purpose: >-
  Among the values of `xs` that are greater than `y`, the least is `x`. There must be such a value.
origin: N. Beldiceanu.
categories: ['Auto(0,3)']
arguments:
  x: {type: var int, doc: the least value above the threshold, one_of: xs}
  y: {type: var int, doc: the threshold}
  xs: {type: 'array[int] of var int', doc: the variables to choose from,
    optional: true, absent: nearest}
let: {n: length(xs)}
restrictions: x > y
function: x
formulations:
  least:
    category: PFD
    doc: Determines the least value above the threshold, and tests that there is one.
    default: true
    determine:
      found: least_above(y, xs)
    test: n > 0 /\ x = found /\ found > y
  automaton:
    category: Auto(0,3)
    unfold: true
    doc: Accepts once a variable equals `x`, as long as none lies strictly between `y` and `x`.
    automaton:
      over: i in 1..n
      letters: {equal: 'xs[i] = x', between: 'y < xs[i] /\ xs[i] < x', other: otherwise}
      states:
        searching: {equal: found, other: searching}
        found: {equal: found, other: found}
      accept: found
size: O(n)
examples:
  holds: '6, 4, [9, 2, 6, 4]'
  fails: ['9, 4, [9, 2, 6]', '5, 4, [2, 4]']
all_solutions:
  instance: '3..4, 2, [1..4, 3..5]'
  solutions:
    - '3, 2, [1, 3]'
    - '3, 2, [2, 3]'
    - '3, 2, [3, 3]'
    - '3, 2, [3, 4]'
    - '3, 2, [3, 5]'
    - '3, 2, [4, 3]'
    - '4, 2, [1, 4]'
    - '4, 2, [2, 4]'
    - '4, 2, [4, 4]'
    - '4, 2, [4, 5]'
typical: [n > 1, min(xs) < max(xs)]
symmetries: [{permute: xs}, {translate: [x, y, xs]}]
properties: [{determined: x}]
usage: Finding the next event after a given date.
phrases:
  - smallest value above a threshold
  - next departure after a time
  - round up to an available size
keywords: [order constraint, minimum, automaton, automaton without counters,
  reified automaton constraint, centered cyclic(2) constraint network(1), derived collection]
see_also: {next_greater_element: implied by, next_element: related}
graph_model:
  inputs: [y, xs]
  generator: PRODUCT
  arc: y < xs[j]
  properties: narc > 0
  sets:
    successors: x = min(j in successors)(xs[j])
