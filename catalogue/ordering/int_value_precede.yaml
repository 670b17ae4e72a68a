format: 1
purpose: If the value `t` occurs in `x`, then the value `s` occurs before its first occurrence.
origin: 'Yat, Chiu, Law, Jimmy and Lee (2004).'
synonyms: [precede, precedence, value_precede]
categories: ['Auto(0,0)']
also_as: value_precede
arguments:
  s: {type: int, doc: the value that must come first, variable: true}
  t: {type: int, doc: the value that must wait for it, variable: true}
  x: {type: 'array[int] of var int', doc: the sequence,
    optional: true, absent: 'max(ub(s), ub(t)) + 1'}
let: {n: length(x)}
root:
  when: s != t /\ n > 0 /\ width(x) <= 1000
  post: std_value_precede(s, t, x)
formulations:
  automaton:
    category: Auto(0,0)
    doc: Rejects `t` until it has read `s`.
    explains: true
    automaton:
      over: i in 1..n
      letters: {leader: 'if s != t then x[i] = s else false endif', follower: 'x[i] = t', other: otherwise}
      states:
        waiting: {leader: free, other: waiting}
        free: {any: free}
  prefixes:
    category: GenPat
    doc: Determines whether `s` has occurred up to each position, and allows `t` only after that.
    default: true
    determine:
      seen:
        for: i in 0..n
        within: bool
        value: if i = 0 then false else seen[i - 1] \/ x[i] = s endif
    test: forall(i in 1..n)(x[i] = t -> seen[i - 1])
size: O(n)
examples:
  holds: ['2, 5, [7, 2, 5, 2, 5]', '2, 5, [7, 3]']
  fails: '2, 5, [7, 5, 2]'
all_solutions:
  instance: '1, 2, [1..3, 1..3, 2]'
  solutions:
    - '1, 2, [1, 1, 2]'
    - '1, 2, [1, 2, 2]'
    - '1, 2, [1, 3, 2]'
    - '1, 2, [3, 1, 2]'
typical: [s < t, n > 1, 'exists(i in 1..n)(x[i] = t)']
symmetries:
  - {replace: x, keeping: (item = s) + 2 * (item = t)}
  - rename_values: [s, t, x]
properties: [{suffix_contractible: x}]
usage: Breaking the symmetry between two interchangeable values.
picture: sequence
phrases:
  - one value must appear before another
  - first occurrence comes earlier
  - two interchangeable values
keywords: [order constraint, symmetry, indistinguishable values, value precedence,
  Berge-acyclic constraint network, automaton, automaton without counters,
  reified automaton constraint, arc-consistency]
see_also: {int_value_precede_chain: generalisation, set_value_precede: generalisation}
