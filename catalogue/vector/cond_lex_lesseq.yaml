format: 1
purpose: >-
  The vectors `x` and `y` are both rows of `preferences`, and the row of `x` is the same as, or
  comes before, the row of `y`.
origin: Wallace and Wilson (2006).
categories: [Conj]
arguments:
  x: {type: 'array[int] of var int', doc: the first vector}
  y: {type: 'array[int] of var int', doc: the second vector}
  preferences:
    type: 'array[int,int] of int'
    doc: 'the allowed vectors, one in each row, in order of preference'
let: {n: length(x), m: rows(preferences)}
requires:
  - length(y) = n
  - m = 0 \/ (n > 0 /\ columns(preferences) = n)
  - forall(r, s in 1..m where r < s)(exists(p in 1..n)(preferences[r, p] != preferences[s, p]))
restrictions:
  - matching_row(x, preferences) <= m
  - matching_row(y, preferences) <= m
formulations:
  ranks:
    category: Conj
    default: true
    explains: true
    doc: Finds the row of each vector, and compares the two row numbers.
    determine:
      rank_x: matching_row(x, preferences)
      rank_y: matching_row(y, preferences)
    test: >-
      gc_cond_lex_cost(x, preferences, rank_x) /\ gc_cond_lex_cost(y, preferences, rank_y)
      /\ rank_x <= rank_y
    measures: rank_x <= rank_y
  automaton:
    category: Auto(0,m)
    doc: Goes down the rows, and must meet `x` no later than `y`.
    determine:
      is_x: {for: r in 1..m, value: 'forall(p in 1..n)(x[p] = preferences[r, p])'}
      is_y: {for: r in 1..m, value: 'forall(p in 1..n)(y[p] = preferences[r, p])'}
    automaton:
      over: i in 1..m
      letters:
        only_x: is_x[i] /\ not is_y[i]
        only_y: is_y[i] /\ not is_x[i]
        both: is_x[i] /\ is_y[i]
        neither: otherwise
      states:
        waiting: {only_x: met_x, both: met_both, neither: waiting}
        met_x: {only_y: met_both, neither: met_x}
        met_both: {neither: met_both}
      accept: [met_both]
size: O(n^2)
examples:
  holds: '[2, 1], [2, 0], [[2, 1], [0, 1], [2, 0], [1, 1]]'
  fails: '[2, 0], [2, 1], [[2, 1], [0, 1], [2, 0], [1, 1]]'
all_solutions:
  instance: '[0..2, 0..1], [1..2, 0..1], [[2, 1], [0, 1], [2, 0], [1, 1]]'
  solutions:
    - '[0, 1], [1, 1], [[2, 1], [0, 1], [2, 0], [1, 1]]'
    - '[0, 1], [2, 0], [[2, 1], [0, 1], [2, 0], [1, 1]]'
    - '[1, 1], [1, 1], [[2, 1], [0, 1], [2, 0], [1, 1]]'
    - '[2, 0], [1, 1], [[2, 1], [0, 1], [2, 0], [1, 1]]'
    - '[2, 0], [2, 0], [[2, 1], [0, 1], [2, 0], [1, 1]]'
    - '[2, 1], [1, 1], [[2, 1], [0, 1], [2, 0], [1, 1]]'
    - '[2, 1], [2, 0], [[2, 1], [0, 1], [2, 0], [1, 1]]'
    - '[2, 1], [2, 1], [[2, 1], [0, 1], [2, 0], [1, 1]]'
typical: [n > 1, m > 1]
symmetries: [{rename_values: [x, y, preferences]}]
usage: Comparing two configurations by a ranking that is given as a list.
phrases:
  - at least as preferred by a preference table
keywords: [order constraint, vector, lexicographic order, preferences,
  Berge-acyclic constraint network, automaton, arc-consistency]
see_also: {cond_lex_less: implied by, cond_lex_cost: related, cond_lex_greater: related,
  cond_lex_greatereq: related, lex_lesseq: related}
