format: 1
purpose: The vector `x` equals row number `cost` of `preferences`.
origin: Wallace and Wilson (2006).
categories: ['Auto(0,0)']
arguments:
  x: {type: 'array[int] of var int', doc: the vector}
  preferences:
    type: 'array[int,int] of int'
    doc: 'the allowed vectors, one in each row, in order of preference'
  cost: {type: var int, doc: the row that `x` equals, position_in: preferences}
let: {n: length(x), m: rows(preferences)}
requires:
  - m = 0 \/ (n > 0 /\ columns(preferences) = n)
  - forall(r, s in 1..m where r < s)(exists(p in 1..n)(preferences[r, p] != preferences[s, p]))
restrictions:
  - matching_row(x, preferences) <= m
  - cost in 1..m
function: cost
root:
  determine:
    numbered:
      for: r in 1..m, p in 1..n + 1
      value: if p <= n then preferences[r, p] else r endif
  post: std_table(x ++ [cost], numbered)
  when: m > 0 /\ width(flatten(preferences) ++ x ++ [cost]) <= 10000
formulations:
  automaton:
    category: Auto(0,0)
    doc: >-
      Reads `x` and then `cost`. The state is how many values have been read, and the first row that
      starts with them.
    determine:
      word: x ++ [cost]
      numbered:
        for: r in 1..m, p in 1..n + 1
        value: if p <= n then preferences[r, p] else r endif
      symbols:
        doc: The values that can be read. A letter is a position in this list.
        value: '[v | v in {item | item in flatten(numbered)}]'
      last: max(1, (n + 2) * m)
      depth: {for: k in 1..last, value: '(k - 1) div max(1, m)'}
      first_row: {for: k in 1..last, value: 'k - depth[k] * m'}
    computed_automaton:
      over: i in 1..n + 1
      read: first_true([word[i] = v | v in symbols])
      alphabet: 1..max(1, length(symbols))
      states: 1..last
      start: 1
      next: >-
        min([(depth[q] + 1) * m + r | r in 1..m
        where numbered[r, clamp(depth[q] + 1)] = symbols[a] /\ forall(p in 1..depth[q])(
        numbered[r, p] = numbered[first_row[q], p])] ++ [last + 1])
      accept: depth[q] = n + 1
  lookup:
    category: PFD
    doc: Determines the row that equals `x`, then compares its number with `cost`.
    default: true
    determine:
      found: matching_row(x, preferences)
    test: cost = found
size: O(n^2)
examples:
  holds: '[2, 0], [[2, 1], [0, 1], [2, 0], [1, 1]], 3'
  fails: '[2, 0], [[2, 1], [0, 1], [2, 0], [1, 1]], 1'
all_solutions:
  instance: '[0..2, 0..1], [[2, 1], [0, 1], [2, 0], [1, 1]], 1..3'
  solutions:
    - '[0, 1], [[2, 1], [0, 1], [2, 0], [1, 1]], 2'
    - '[2, 0], [[2, 1], [0, 1], [2, 0], [1, 1]], 3'
    - '[2, 1], [[2, 1], [0, 1], [2, 0], [1, 1]], 1'
typical: [n > 1, m > 1]
symmetries: [{rename_values: [x, preferences]}]
properties: [{determined: cost}]
usage: Turning a ranked list of configurations into a cost to minimise.
phrases:
  - rank of a tuple in a preference list
  - which row of a table matches
keywords: [order constraint, vector, lexicographic order, Berge-acyclic constraint network,
  automaton, automaton without counters, reified automaton constraint, arc-consistency,
  cost filtering constraint, preferences]
see_also: {in_relation: attached to cost variant, element: specialisation,
  cond_lex_greater: related, cond_lex_greatereq: related, cond_lex_less: related,
  cond_lex_lesseq: related}
