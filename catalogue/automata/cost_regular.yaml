format: 1
purpose: >-
  A deterministic automaton accepts `x`, as in `regular`, and `total` is the sum of `cost[q, a]`
  over its moves from a state `q` by a letter `a`.
origin: MiniZinc's `cost_regular`; it is not in the catalogue.
categories: ['GenPat']
usage: Pricing a row of a roster, where some changes of shift are allowed but cost extra.
phrases:
  - automaton with costs on its transitions
  - weighted state machine
  - price a pattern of shifts
  - sequence dependent changeover or setup costs
keywords: [automaton, cost filtering constraint, sequence]
see_also: {regular: specialisation, cost_mdd: related}
arguments:
  x: {type: 'array[int] of var int', doc: the sequence of letters, position_in: moves, axis: 2}
  moves: {type: 'array[int,int] of int', doc: 'one row a state, one column a letter'}
  start: {type: int, doc: the first state}
  accepting: {type: set of int, doc: the states in which the sequence may end}
  cost: {type: 'array[int,int] of int', doc: the cost of each move}
  total: {type: var int, doc: the cost of all the moves}
let: {n: length(x), states: rows(moves), letters: columns(moves)}
requires:
  - letters > 0
  - start in 1..states
  - accepting subset 1..states
  - forall(target in flatten(moves))(target in 0..states)
  - rows(cost) = states /\ columns(cost) = letters
function: total
root:
  when: n > 0 /\ width(flatten(cost) ++ [0, states, letters]) <= 10000
  unknowns:
    state: {for: i in 0..n, within: 1..states}
    paid: {for: i in 1..n, within: lb(flatten(cost))..ub(flatten(cost))}
  determine:
    entries: >-
      [[q, a, moves[q, a], cost[q, a]][k] | q in 1..states, a in 1..letters where moves[q, a] > 0,
      k in 1..4]
  post: >-
    state[0] = start /\ state[n] in accepting /\ total = sum(paid)
    /\ forall(i in 1..n)(is_listed_move(state[i - 1], x[i], state[i], paid[i], entries))
formulations:
  run:
    category: GenPat
    doc: Determines the state after each letter, and adds up the costs of the moves.
    determine:
      state:
        for: i in 0..n
        within: 0..states
        value: if i = 0 then start else moves[clamp(state[i - 1]), clamp(x[i])] endif
    test: >-
      forall(i in 1..n)(x[i] in 1..letters /\ state[i] > 0) /\ state[n] in accepting
      /\ total = sum(i in 1..n)(cost[clamp(state[i - 1]), clamp(x[i])])
size: O(n)
examples:
  holds: '[1, 2, 1], [[1, 2], [1, 0]], 1, {1}, [[1, 5], [2, 0]], 8'
  fails: '[1, 1], [[1, 2], [1, 0]], 1, {1}, [[1, 5], [2, 0]], 3'
all_solutions:
  instance: '[1..2, 1..2, 1..2], [[1, 2], [1, 0]], 1, {1, 2}, [[1, 5], [2, 0]], 7..8'
  solutions:
    - '[1, 1, 2], [[1, 2], [1, 0]], 1, {1, 2}, [[1, 5], [2, 0]], 7'
    - '[1, 2, 1], [[1, 2], [1, 0]], 1, {1, 2}, [[1, 5], [2, 0]], 8'
    - '[2, 1, 1], [[1, 2], [1, 0]], 1, {1, 2}, [[1, 5], [2, 0]], 8'
typical: [n > 1, states > 1]
properties: [{determined: total}]
notes: States are numbered from 1 in the order of the rows, whatever the rows' index set.
picture: sequence
