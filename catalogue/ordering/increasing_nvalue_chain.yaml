format: 1
purpose: >-
  The sequence `x` is cut before each position where `linked` is 0. No piece ever decreases, and the
  numbers of distinct values in the pieces add up to `nval`.
origin: 'A relative of `increasing_nvalue`, from the catalogue.'
categories: [Logic]
arguments:
  nval: {type: var int, doc: 'the number of distinct values, counted piece by piece'}
  linked:
    type: 'array[int] of var int'
    optional: true
    doc: '1 if the variable continues the piece of the one before, else 0; the first has no effect'
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
requires: length(linked) = n
restrictions: ['nval >= min(1, n)', nval <= n, 'forall(i in 1..n)(linked[i] in 0..1)']
function: nval
formulations:
  neighbours:
    category: Logic
    default: true
    doc: Linked neighbours are in order, and each cut or rise brings one new value.
    test: >-
      nval = 1 + sum(i in 2..n)(linked[i] = 0 \/ x[i - 1] < x[i])
      /\ forall(i in 2..n)(linked[i] = 0 \/ x[i - 1] <= x[i])
  automaton:
    category: Auto(1,3)
    doc: Counts the cuts and the rises. A fall between linked neighbours has no letter, and rejects.
    automaton:
      over: i in 2..n
      letters:
        fresh: linked[i] = 0 \/ x[i - 1] < x[i]
        repeated: linked[i] != 0 /\ x[i - 1] = x[i]
      counters:
        seen: {start: 1, within: 1..n + 1}
      states:
        reading: {fresh: {seen: seen + 1}, repeated: reading}
    test: nval = seen
size: O(n)
examples:
  holds: '4, [0, 1, 1, 0, 1], [3, 3, 6, 2, 6]'
  fails: '2, [0, 1, 1], [3, 6, 2]'
all_solutions:
  instance: '2, [0, 0..1, 1], [1..3, 2, 1..3]'
  solutions:
    - '2, [0, 0, 1], [1, 2, 2]'
    - '2, [0, 0, 1], [2, 2, 2]'
    - '2, [0, 0, 1], [3, 2, 2]'
    - '2, [0, 1, 1], [1, 2, 2]'
    - '2, [0, 1, 1], [2, 2, 3]'
typical: [n > 1, min(linked) < max(linked), min(x) < max(x)]
symmetries: [{translate: x}]
properties: [{determined: nval}]
usage: Counting the distinct vectors of a lexicographically sorted list, one component at a time.
notes: >-
  The report gives no reification. The call is false on empty arrays, where the catalogue counts 1
  but restricts `nval` to 0.
picture: sequence
phrases:
  - distinct values in several sorted pieces
keywords: [counting constraint, number of distinct values, order constraint]
see_also: {increasing_nvalue: related, nvalue: related, ordered_nvector: related}
graph_model:
  - inputs: linked, x
    generator: PATH
    arc: linked[j] = 0 \/ x[i] <= x[j]
    properties: narc = n - 1
  - inputs: linked, x
    generator: PATH
    arc: linked[j] = 0 \/ x[i] < x[j]
    properties: narc = nval - 1
