format: 1
purpose: The variables of `x` never decrease, and they take exactly `nval` distinct values.
origin: The catalogue.
categories: ['Auto(0,0)']
arguments:
  nval: {type: var int, doc: the number of distinct values}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
restrictions: ['nval >= min(1, n)', nval <= n, gc_increasing(x)]
function: nval
formulations:
  rises:
    category: PFD
    doc: In a sorted sequence, each rise brings one new value.
    default: true
    explains: true
    test: nval = min(1, n) + sum(i in 1..n - 1)(x[i] < x[i + 1])
  automaton:
    category: Auto(0,0)
    doc: >-
      Reads `nval` and then the variables, numbered from 1. The state is how many new values are
      still due, and the last value read.
    determine:
      span: width(x) + 1
      word: '[nval] ++ [x[i] - lb(x) + 1 | i in 1..n]'
    computed_automaton:
      over: i in 1..n + 1
      read: word[i]
      alphabet: 0..max(n, span - 1)
      states: -1..(n + 1) * span - 1
      start: -1
      next: >-
        if q = -1 then a * span
        elseif a = q mod span then q
        elseif a > q mod span /\ a < span /\ q >= span then (q div span - 1) * span + a
        else -2 endif
      accept: q in 0..span - 1
  runs:
    category: Auto(1,2)
    unfold: true
    doc: Counts the rises, and rejects a fall.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', flat: 'x[i] = x[i + 1]'}
      counters:
        seen: {start: 'min(1, n)', within: 0..i + 1}
      states:
        sorted: {rise: {seen: seen + 1}, flat: sorted}
    test: nval = seen
size: O(n)
examples:
  holds: '3, [2, 2, 5, 7, 7]'
  fails: ['2, [2, 5, 7]', '2, [5, 2, 2]']
all_solutions:
  instance: '2, [1..3, 1..3, 2..3]'
  solutions:
    - '2, [1, 1, 2]'
    - '2, [1, 1, 3]'
    - '2, [1, 2, 2]'
    - '2, [1, 3, 3]'
    - '2, [2, 2, 3]'
    - '2, [2, 3, 3]'
typical: [n > 1, min(x) < max(x)]
symmetries: [{translate: x}]
properties: [{determined: nval}]
usage: Breaking the symmetry of `nvalue` when its variables are interchangeable.
picture: sequence
phrases:
  - sorted values with a number of distinct ones
  - number of steps in a monotone sequence
keywords: [counting constraint, value partitioning constraint, Berge-acyclic constraint network,
  automaton, automaton without counters, reified automaton constraint, arc-consistency,
  number of distinct equivalence classes, number of distinct values, strongly connected component,
  equivalence, order constraint, symmetry, functional dependency]
see_also: {increasing: implies, nvalue: implies, nvisible_from_start: implies,
  ordered_nvector: shift of concept, increasing_nvalue_chain: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: nscc = nval
  class: equivalence
