format: 1
purpose: >-
  A deterministic automaton accepts `x`. From state `q`, the letter `a` leads to state `moves[q,
  a]`, where 0 rejects.
origin: MiniZinc's `regular`; it is not in the catalogue.
categories: ['Auto(0,0)']
phrases:
  - finite automaton, DFA
  - state machine with a transition table
  - regular expression, regex or language
  - allowed or forbidden patterns in a sequence
  - shift succession rules in nurse rostering
  - what may follow what
  - a value cannot come directly after another
  - no day shift after a night shift
  - allowed transitions between consecutive values
  - a rest day must follow
  - string matches a pattern or grammar
  - forbidden subsequence
known_as: {CPMpy: Regular, XCSP3: regular, CP-SAT: AddAutomaton}
keywords: [automaton, automaton without counters, sequence]
see_also: {regular_nfa: generalisation, cost_regular: generalisation, stretch_path: related}
also_takes: [regular_counted, regular_set]
hands_over:
  regular_regexp:
    doc: A regular expression, as the standard global takes it
    parameters: ['array[int] of var $$E: x', 'string: expression']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence of letters, position_in: moves, axis: 2,
    optional: true}
  moves: {type: 'array[int,int] of int', doc: 'one row a state, one column a letter', absence: 0}
  start: {type: int, doc: the first state}
  accepting: {type: set of int, doc: the states in which the sequence may end}
let: {n: length(x), states: rows(moves), letters: columns(moves)}
requires:
  - letters > 0
  - start in 1..states
  - accepting subset 1..states
  - forall(target in flatten(moves))(target in 0..states)
root:
  post: forall(i in 1..n)(x[i] in 1..letters) /\ std_regular(x, states, letters, moves, start, accepting)
  when: n > 1 /\ card(accepting) > 0
formulations:
  automaton:
    category: Auto(0,0)
    doc: Runs the automaton, with one more state for having rejected.
    computed_automaton:
      over: i in 1..n
      read: x[i]
      alphabet: 1..letters
      states: 1..states
      start: start
      next: moves[q, a]
      accept: q in accepting
size: O(n)
examples:
  holds: '[1, 2, 1, 1], [[1, 2], [1, 0]], 1, {1}'
  fails: ['[2, 2, 1], [[1, 2], [1, 0]], 1, {1}', '[1, 3], [[1, 2], [1, 0]], 1, {1}']
all_solutions:
  instance: '[1..2, 1..2, 1..3], [[1, 2], [1, 0]], 1, {1, 2}'
  solutions:
    - '[1, 1, 1], [[1, 2], [1, 0]], 1, {1, 2}'
    - '[1, 1, 2], [[1, 2], [1, 0]], 1, {1, 2}'
    - '[1, 2, 1], [[1, 2], [1, 0]], 1, {1, 2}'
    - '[2, 1, 1], [[1, 2], [1, 0]], 1, {1, 2}'
    - '[2, 1, 2], [[1, 2], [1, 0]], 1, {1, 2}'
typical: [n > 1, states > 1]
usage: Rules on a sequence of shifts, such as no two nights in a row.
notes: States are numbered from 1 in the order of the rows, whatever the rows' index set.
picture: sequence
