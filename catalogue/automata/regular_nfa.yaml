format: 1
purpose: >-
  A non-deterministic automaton accepts `x`. From state `q`, the letter `a` may lead to any state of
  `moves[q, a]`.
origin: MiniZinc's `regular_nfa`; it is not in the catalogue.
categories: ['GenPat']
usage: A pattern with alternatives, whose deterministic automaton would have too many states.
phrases:
  - non-deterministic finite automaton, NFA
  - several possible next states
known_as: {XCSP3: regular}
keywords: [automaton, non-deterministic automaton, sequence]
see_also: {regular: specialisation, mdd_nondet: related}
arguments:
  x: {type: 'array[int] of var int', doc: the sequence of letters, position_in: moves, axis: 2,
    optional: true}
  moves: {type: 'array[int,int] of set of int', doc: 'one row a state, one column a letter'}
  start: {type: int, doc: the first state}
  accepting: {type: set of int, doc: the states in which the sequence may end}
let: {n: length(x), states: rows(moves), letters: columns(moves)}
requires:
  - letters > 0
  - start in 1..states
  - accepting subset 1..states
  - forall(target in flatten(moves))(target subset 1..states)
formulations:
  possible_states:
    category: GenPat
    doc: Determines every state that the automaton may be in after each letter.
    determine:
      may_be:
        for: i in 0..n, r in 1..states
        within: bool
        value: >-
          if i = 0 then r = start
          else exists(q in 1..states)(
            may_be[i - 1, q] /\ x[i] in {a | a in 1..letters where r in moves[q, a]}) endif
      changes:
        doc: The fewest of the first i letters to change, so that it may be in state r.
        for: i in 0..n, r in 1..states
        within: 0..n + 1
        value: >-
          if i = 0 then (n + 1) * (r != start) else min([n + 1] ++ [
            changes[i - 1, q] + (not (x[i] in {a | a in 1..letters where r in moves[q, a]}))
            | q in 1..states where r in array_union(row(moves, q))]) endif
    test: exists(r in accepting)(may_be[n, r])
    measures: exists(r in accepting)(changes[n, r] <= 0)
size: O(n^3)
examples:
  holds: '[1, 2, 2, 1], [[{1}, {1, 2}], [{3}, {3}], [{}, {}]], 1, {3}'
  fails: '[2, 1, 1], [[{1}, {1, 2}], [{3}, {3}], [{}, {}]], 1, {3}'
all_solutions:
  instance: '[1..2, 1..2, 1..3], [[{1}, {1, 2}], [{3}, {3}], [{}, {}]], 1, {3}'
  solutions:
    - '[1, 2, 1], [[{1}, {1, 2}], [{3}, {3}], [{}, {}]], 1, {3}'
    - '[1, 2, 2], [[{1}, {1, 2}], [{3}, {3}], [{}, {}]], 1, {3}'
    - '[2, 2, 1], [[{1}, {1, 2}], [{3}, {3}], [{}, {}]], 1, {3}'
    - '[2, 2, 2], [[{1}, {1, 2}], [{3}, {3}], [{}, {}]], 1, {3}'
typical: [n > 1, states > 1]
notes: States are numbered from 1 in the order of the rows, whatever the rows' index set.
picture: sequence
