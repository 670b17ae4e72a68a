format: 1
purpose: >-
  A deterministic automaton with `q` states and the letters in `s` accepts `xs`. The table `d` has a
  row for each state and a column for each letter, and gives the next state, where 0 rejects.
origin: MiniZinc's `regular` with a set of letters; it is not in the catalogue.
categories: [Conj]
arguments:
  xs: {type: 'array[int] of var int', doc: the sequence of letters, position_in: d, axis: 2,
    optional: true}
  q: {type: int, doc: the number of states}
  s: {type: set of int, doc: 'the letters, which are the indices of the columns', position_in: d, axis: 2}
  d: {type: 'array[int,int] of int', doc: 'one row a state, one column a letter'}
  q0: {type: int, doc: the first state}
  f: {type: set of int, doc: the states in which the sequence may end}
requires:
  - card(s) > 0 /\ rows(d) = q /\ s = 1..columns(d)
  - q0 in 1..q
  - f subset 1..q
  - forall(target in flatten(d))(target in 0..q)
formulations:
  table:
    category: Conj
    doc: The table says all, as the states and the letters are its indices.
    test: gc_regular(xs, d, q0, f)
size: O(n)
examples:
  holds: '[1, 2, 1, 1, 2], 2, {1, 2}, [| 1, 2 | 1, 0 |], 1, {1, 2}'
  fails: '[1, 2, 2], 2, {1, 2}, [| 1, 2 | 1, 0 |], 1, {1, 2}'
all_solutions:
  instance: '[1..2, 1..3, 1..2], 2, {1, 2}, [| 1, 2 | 1, 0 |], 1, {1, 2}'
  solutions:
    - '[1, 1, 1], 2, {1, 2}, [[1, 2], [1, 0]], 1, {1, 2}'
    - '[1, 1, 2], 2, {1, 2}, [[1, 2], [1, 0]], 1, {1, 2}'
    - '[1, 2, 1], 2, {1, 2}, [[1, 2], [1, 0]], 1, {1, 2}'
    - '[2, 1, 1], 2, {1, 2}, [[1, 2], [1, 0]], 1, {1, 2}'
    - '[2, 1, 2], 2, {1, 2}, [[1, 2], [1, 0]], 1, {1, 2}'
typical: [length(xs) > 1, q > 1, card(s) > 1]
properties: [{suffix_contractible: xs, when: f = 1..q}]
usage: An automaton whose letters do not start at 1, such as one that reads the 0 and 1 of a nonogram.
phrases:
  - DFA whose alphabet is a set
  - automaton over letters that do not start at 1
keywords: [automaton, automaton without counters, sequence]
see_also: {regular: related, regular_counted: specialisation}
