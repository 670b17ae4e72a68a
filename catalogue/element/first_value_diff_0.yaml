format: 1
purpose: The first value of `x` that is not 0 is `v`. There must be one.
origin: Paparazzi puzzle.
synonyms: [first_value_diff_from_0, first_value_different_from_0]
categories: [PFD]
arguments:
  v: {type: var int, doc: the first value other than 0, one_of: x}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: 0}
let: {n: length(x)}
restrictions: v != 0
function: v
formulations:
  scan:
    category: PFD
    doc: >-
      Determines the first value other than 0 in each suffix, from the shortest to the whole, then
      compares it.
    default: true
    determine:
      first:
        doc: The first value other than 0 among the last k variables, or 0.
        for: k in 1..n
        within: lb(x)..ub(x)
        value: if k = 1 then x[n] elseif x[n + 1 - k] = 0 then first[k - 1] else x[n + 1 - k] endif
    test: v = if n = 0 then 0 else first[n] endif
  automaton:
    category: Auto(0,2)
    unfold: true
    doc: Skips zeros, and then must read `v`.
    automaton:
      over: i in 1..n
      letters: {zero: 'x[i] = 0', match: 'x[i] != 0 /\ x[i] = v', other: otherwise}
      states:
        searching: {zero: searching, match: found}
        found: {any: found}
      accept: found
size: O(n)
examples:
  holds: '6, [0, 0, 6, 0, 2]'
  fails: ['2, [0, 6, 2]', '0, [0, 0]']
all_solutions:
  instance: '1..2, [0..1, 0..2, {0, 2}]'
  solutions:
    - '1, [0, 1, 0]'
    - '1, [0, 1, 2]'
    - '1, [1, 0, 0]'
    - '1, [1, 0, 2]'
    - '1, [1, 1, 0]'
    - '1, [1, 1, 2]'
    - '1, [1, 2, 0]'
    - '1, [1, 2, 2]'
    - '2, [0, 0, 2]'
    - '2, [0, 2, 0]'
    - '2, [0, 2, 2]'
typical: [n > 1, 'x[1] = 0']
symmetries: [{negate: [v, x]}]
properties: [{determined: v}, {suffix_extensible: x}]
usage: Finding the first shift of a roster in which 0 is a day off.
picture: sequence
phrases:
  - first nonzero value
  - leading entry
  - first non-empty slot
keywords: [joker value, automaton, automaton with counters, functional dependency]
see_also: {between_min_max: implies}
