format: 1
purpose: The variables of `x` are 0 or 1, and no 0 lies between two ones.
origin: Maher (2002).
synonyms: [contiguity]
categories: ['Auto(0,0)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence of zeros and ones,
    optional: true, absent: nearest}
let: {n: length(x)}
restrictions: forall(i in 1..n)(x[i] in 0..1)
root:
  post: std_regular([v + 1 | v in x], 3, 2, [[1, 2], [3, 2], [3, 0]], 1, 1..3)
  when: n > 2 /\ lb(x) >= 0 /\ ub(x) <= 1
formulations:
  automaton:
    category: Auto(0,0)
    doc: Reads zeros, then ones, then zeros.
    automaton:
      over: i in 1..n
      letters: {zero: 'x[i] = 0', one: 'x[i] = 1'}
      states:
        before: {zero: before, one: inside}
        inside: {zero: after, one: inside}
        after: {zero: after}
size: O(n)
examples:
  holds: '[0, 0, 1, 1, 1, 0]'
  fails: '[1, 0, 1]'
all_solutions:
  instance: '[0..1, 0..1, 0..1, 0..1]'
  solutions:
    - '[0, 0, 0, 0]'
    - '[0, 0, 0, 1]'
    - '[0, 0, 1, 0]'
    - '[0, 0, 1, 1]'
    - '[0, 1, 0, 0]'
    - '[0, 1, 1, 0]'
    - '[0, 1, 1, 1]'
    - '[1, 0, 0, 0]'
    - '[1, 1, 0, 0]'
    - '[1, 1, 1, 0]'
    - '[1, 1, 1, 1]'
typical: [n > 2, min(x) = 0, sum(x) >= 2]
symmetries: [{reverse: x}]
properties: [{contractible: x}]
usage: Making the periods in which a machine runs form one block.
picture: sequence
phrases:
  - all ones are consecutive
  - one unbroken block of work
  - no holes or idle gaps in a day
  - contiguous
  - switch on only once
  - no free periods between lessons
  - no split shifts
  - work without interruption
  - true values are next to each other
keywords: [sequence, connected component, convex, Berge-acyclic constraint network, automaton,
  automaton without counters, automaton with same input symbol, reified automaton constraint,
  arc-consistency]
see_also: {consecutive_values: implies, multi_global_contiguity: implies, no_valley: implies,
  group: related, inflexion: related, roots: related}
graph_model:
  inputs: x
  generator: [PATH, LOOP]
  arc: x[i] = 1 /\ x[j] = 1
  properties: ncc <= 1
