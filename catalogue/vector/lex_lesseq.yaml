format: 1
purpose: >-
  The vector `x` is lexicographically less than or equal to the vector `y`. That is, they are equal,
  or `x` is less at the first position where they differ. A proper prefix is the lesser.
origin: CHIP.
synonyms: [lexeq, lex_chain, rel, lesseq, leq, lex_leq]
categories: ['Auto(0,2)']
arguments:
  x: {type: 'array[int] of var int', doc: the first vector, optional: first}
  y: {type: 'array[int] of var int', doc: the second vector, optional: second}
let:
  n: min(length(x), length(y))
  steps: n + (length(x) > length(y))
root:
  post: std_lex_lesseq(x, y)
  when: length(x) = length(y) /\ n > 0
formulations:
  automaton:
    category: Auto(0,2)
    doc: Skips equal positions, and lets the first difference decide.
    explains: true
    automaton:
      over: i in 1..steps
      letters:
        less: if i <= n then x[i] < y[i] else false endif
        equal: if i <= n then x[i] = y[i] else false endif
        greater: if i <= n then x[i] > y[i] else true endif
      states:
        tied: {equal: tied, less: decided}
        decided: {any: decided}
  suffixes:
    category: GenPat
    doc: Compares ever longer suffixes, with one Boolean for each.
    default: true
    determine:
      first: first_chosen([x[i] != y[i] | i in 1..n])
    test: lex_precedes(x, y, length(x) <= length(y))
    measures: >-
      if first <= n then x[clamp(first)] <= y[clamp(first)]
      else length(x) <= length(y) endif
  codes:
    category: GenPat
    doc: >-
      Reads short vectors as numbers, which all their comparisons share. On longer ones, a
      clause-learning solver does better with suffixes.
    default: true
    when: if n in 2..4 /\ width(x ++ y) <= 16 then pow(width(x ++ y), n) <= 256 else false endif
    test: lex_by_codes(x, y, length(x) <= length(y))
size: O(n)
examples:
  holds: ['[3, 1, 4, 9], [3, 1, 6, 0]', '[2, 5], [2, 5]']
  fails: '[3, 1, 6, 0], [3, 1, 4, 9]'
all_solutions:
  instance: '[1..2, 1..3], [1..2, 2]'
  solutions:
    - '[1, 1], [1, 2]'
    - '[1, 1], [2, 2]'
    - '[1, 2], [1, 2]'
    - '[1, 2], [2, 2]'
    - '[1, 3], [2, 2]'
    - '[2, 1], [2, 2]'
    - '[2, 2], [2, 2]'
typical: n > 1
symmetries: [{decrease: x}, {increase: y}, {translate: [x, y]}]
properties: [{suffix_contractible: [x, y], when: length(x) = length(y)}]
usage: Breaking the symmetry between two interchangeable rows of a model.
phrases:
  - lexicographic ordering of two arrays
  - symmetry breaking
  - lex leader
  - dictionary order
  - one row comes before another
  - order two vectors
known_as: {CPMpy: LexLessEq}
keywords: [order constraint, vector, symmetry, matrix symmetry, lexicographic order,
  multiset ordering, duplicated variables, Berge-acyclic constraint network, automaton,
  automaton without counters, reified automaton constraint, derived collection, arc-consistency,
  heuristics and lexicographical ordering]
see_also: {lex_equal: implied by, lex_less: implied by, lex_lesseq_allperm: implied by,
  lex_greatereq: implies, lex_greater: negation, lex_between: system of constraints,
  lex_chain_lesseq: system of constraints, allperm: related}
graph_model:
  inputs: 1..n + 2
  generator: [PATH, TO_LAST]
  arc: if i > n then length(x) <= length(y) elseif j = n + 2 then x[i] < y[i] else x[i] = y[i] endif
  properties: path_length[1, n + 2] >= 0
  class: acyclic
  note: >-
    The path runs along equal items, and jumps to the last vertex where the order is settled. Vertex
    `n + 1`, which the published model lacks, compares the lengths.
