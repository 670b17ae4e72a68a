format: 1
purpose: >-
  Letter `i` of a sequence is in contact with the later letter `next[i]`, or with none if that is
  `i` itself. No two contacts cross, so one that starts strictly inside another also ends within it.
origin: J. Pearson.
categories: ['Auto(0,2)']
arguments:
  next:
    type: 'array[int] of var int'
    doc: the letter that each letter is in contact with
    position_in: next
let: {n: length(next)}
requires: n >= 1
restrictions: forall(i in 1..n)(next[i] in 1..n)
formulations:
  automaton:
    category: Auto(0,2)
    doc: Reads every pair of letters, and accepts as long as their contacts lie apart or are nested.
    determine:
      one: '[i | i, j in 1..n where i < j]'
      other: '[j | i, j in 1..n where i < j]'
      forward: '[next[i] >= i /\ next[j] >= j | i, j in 1..n where i < j]'
    automaton:
      over: p in 1..length(one)
      letters:
        apart: forward[p] /\ next[one[p]] <= other[p]
        nested: forward[p] /\ next[one[p]] > other[p] /\ next[other[p]] <= next[one[p]]
      states:
        fine: {apart: fine, nested: fine}
  pairs:
    category: Logic
    doc: >-
      Contacts lead forward, and of two contacts the first ends before the second starts or after it
      ends.
    default: true
    test: >-
      forall(i in 1..n)(next[i] >= i)
      /\ forall(i, j in 1..n where i < j)(next[i] <= j \/ next[j] <= next[i])
size: O(n^2)
examples:
  holds: '[6, 4, 3, 4, 5, 6]'
  fails: ['[3, 4, 3, 4]', '[1, 1]']
all_solutions:
  instance: '[3..4, 2..4, 3..4, 4]'
  solutions:
    - '[3, 2, 3, 4]'
    - '[3, 2, 4, 4]'
    - '[3, 3, 3, 4]'
    - '[3, 3, 4, 4]'
    - '[4, 2, 3, 4]'
    - '[4, 2, 4, 4]'
    - '[4, 3, 3, 4]'
    - '[4, 3, 4, 4]'
    - '[4, 4, 3, 4]'
    - '[4, 4, 4, 4]'
typical: [n > 2, min(next) < max(next)]
usage: The secondary structure of RNA, without pseudoknots.
notes: Two contacts may share a letter.
phrases:
  - RNA secondary structure
  - non-crossing or nested pairs
  - balanced brackets
keywords: [decomposition, geometrical constraint, sequence, bioinformatics, automaton,
  automaton without counters, reified automaton constraint]
see_also: {lex_alldifferent: implies, lex_chain_less: implies}
graph_model:
  - inputs: next
    generator: SELF
    arc: next[i] >= i
    properties: narc = n
  - inputs: next
    generator: CLIQUE(<)
    arc: j >= next[i] \/ next[j] <= next[i]
    properties: narc = n * (n - 1) div 2
