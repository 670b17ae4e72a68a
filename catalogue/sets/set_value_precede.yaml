format: 1
purpose: If some set of `x` holds `t` but not `s`, then an earlier set holds `s` but not `t`.
origin: 'Yat, Chiu, Law, Jimmy and Lee (2004).'
categories: ['Auto(0,1)']
also_as: value_precede
arguments:
  s: {type: int, doc: the value that comes first, variable: true}
  t: {type: int, doc: the value that follows, variable: true}
  x: {type: 'array[int] of var set of int', doc: the sequence of sets}
let: {n: length(x)}
root:
  post: std_value_precede(s, t, x)
  when: s != t /\ n > 0
formulations:
  automaton:
    category: Auto(0,1)
    doc: The first set that holds just one of the two values must hold `s`.
    automaton:
      over: i in 1..n
      letters:
        only_s: s in x[i] /\ not (t in x[i])
        only_t: t in x[i] /\ not (s in x[i])
        alike: otherwise
      states:
        tied: {alike: tied, only_s: decided}
        decided: {any: decided}
size: O(n)
examples:
  holds: '1, 2, [{1, 2}, {3}, {1, 3}, {2}]'
  fails: '1, 2, [{1, 2}, {2}, {1}]'
all_solutions:
  instance: '1, 2, [set of 1..2, set of 1..2]'
  solutions:
    - '1, 2, [{}, {}]'
    - '1, 2, [{}, {1}]'
    - '1, 2, [{}, {1, 2}]'
    - '1, 2, [{1}, {}]'
    - '1, 2, [{1}, {1}]'
    - '1, 2, [{1}, {2}]'
    - '1, 2, [{1}, {1, 2}]'
    - '1, 2, [{1, 2}, {}]'
    - '1, 2, [{1, 2}, {1}]'
    - '1, 2, [{1, 2}, {1, 2}]'
typical: [s < t, n > 1]
symmetries: [{rename_values: [s, t, x]}]
properties: [{suffix_contractible: x}]
usage: Breaking the symmetry between two interchangeable values in a model with sets.
phrases:
  - value symmetry breaking on set variables
keywords: [order constraint, symmetry, indistinguishable values, value precedence,
  constraint involving set variables]
see_also: {int_value_precede: specialisation}
