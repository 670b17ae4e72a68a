format: 1
purpose: >-
  A deterministic automaton with `q` states and the letters 1 to `s` accepts `xs`. From state `k`,
  the letter `a` leads to state `d[k, a]`, where 0 rejects.
origin: MiniZinc's `regular` with six arguments, after Pesant (2004); it is not in the catalogue.
categories: [Conj]
arguments:
  xs: {type: 'array[int] of var int', doc: the sequence of letters, optional: true}
  q: {type: int, doc: the number of states}
  s: {type: int, doc: the number of letters}
  d: {type: 'array[int,int] of int', doc: 'one row a state, one column a letter', one_based: true}
  q0: {type: int, doc: the first state}
  f: {type: set of int, doc: the states in which the sequence may end}
requires:
  - s > 0 /\ rows(d) = q /\ columns(d) = s
  - q0 in 1..q
  - f subset 1..q
  - forall(target in flatten(d))(target in 0..q)
formulations:
  table:
    category: Conj
    doc: The table says all, as the numbers of states and letters are its dimensions.
    test: gc_regular(xs, d, q0, f)
size: O(n)
examples:
  holds: '[1, 2, 1, 1, 2], 2, 2, [| 1, 2 | 1, 0 |], 1, {1, 2}'
  fails: '[1, 2, 2], 2, 2, [| 1, 2 | 1, 0 |], 1, {1, 2}'
all_solutions:
  instance: '[1..2, 1..3, 1..2], 2, 2, [| 1, 2 | 1, 0 |], 1, {1, 2}'
  solutions:
    - '[1, 1, 1], 2, 2, [[1, 2], [1, 0]], 1, {1, 2}'
    - '[1, 1, 2], 2, 2, [[1, 2], [1, 0]], 1, {1, 2}'
    - '[1, 2, 1], 2, 2, [[1, 2], [1, 0]], 1, {1, 2}'
    - '[2, 1, 1], 2, 2, [[1, 2], [1, 0]], 1, {1, 2}'
    - '[2, 1, 2], 2, 2, [[1, 2], [1, 0]], 1, {1, 2}'
typical: [length(xs) > 1, q > 1, s > 1]
properties: [{suffix_contractible: xs, when: f = 1..q}]
usage: Rules on the order of shifts in a roster, in a model that was written for the standard global.
phrases:
  - DFA with the numbers of states and letters given
  - MiniZinc's regular with six arguments
keywords: [automaton, automaton without counters, sequence]
see_also: {regular: related, regular_set: generalisation}
