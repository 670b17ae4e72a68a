format: 1
purpose: >-
  The set `t` holds exactly the values that the variables of `x` take at the positions in the set
  `s`.
origin: 'Bessiere, Hebrard, Hnich, Kiziltan and Walsh (2005).'
categories: [Logic]
arguments:
  x: {type: 'array[int] of var int', doc: the variables}
  s: {type: var set of int, doc: the positions that are looked at, position_in: x}
  t: {type: var set of int, doc: the values at those positions}
let: {n: length(x)}
restrictions: s subset 1..n
root:
  post: std_range(x, s, t)
  when: n > 0 /\ ub(s) subset 1..n /\ width(x) <= 1000
formulations:
  members:
    category: Logic
    doc: >-
      Each position in `s` gives a value in `t`, and each value in `t` comes from such a position.
    default: true
    test: >-
      forall(i in 1..n)(i in s -> x[i] in t)
      /\ forall(v in ub(t))(v in t -> exists(i in 1..n)(i in s /\ x[i] = v))
    measures: true
  values:
    category: Logic
    doc: A value is in `t` exactly when some variable at a position in `s` takes it.
    explains: true
    published: >-
      The published rules take `s` and `t` as fixed sets, and mix up positions and values. These
      also narrow both sets.
    test: forall(v in dom(x) union ub(t))(v in t <-> exists(i in 1..n)(i in s /\ x[i] = v))
size: O(n^2)
examples:
  holds: '[7, 5, 2, 7], {1, 3, 4}, {2, 7}'
  fails: ['[7, 5, 2], {1}, {5, 7}', '[7, 5, 2], {1, 2}, {7}']
all_solutions:
  instance: '[4..5, 5], set of 1..2, set of 4..5'
  solutions:
    - '[4, 5], {}, {}'
    - '[4, 5], {1}, {4}'
    - '[4, 5], {2}, {5}'
    - '[4, 5], {1, 2}, {4, 5}'
    - '[5, 5], {}, {}'
    - '[5, 5], {1}, {5}'
    - '[5, 5], {2}, {5}'
    - '[5, 5], {1, 2}, {5}'
typical: [n > 1, min(x) < max(x)]
symmetries: [{rename_values: [x, t]}]
properties: [{determined: t}, {suffix_extensible: x}]
usage: A building block for constraints on the values in use, since the size of `t` counts them.
notes: This constraint is not in the Global Constraint Catalogue, whose `range_ctr` is another one.
phrases:
  - set of the values that are used
  - image of a function
keywords: [counting constraint, value constraint, decomposition, functional dependency,
  constraint involving set variables]
see_also: {roots: related, nvalue: related, uses: related, open_alldifferent: related}
