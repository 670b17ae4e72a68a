format: 1
purpose: >-
  The set `s` holds exactly the positions of those variables of `x` whose value is in the set `t`.
origin: 'Bessiere, Hebrard, Hnich, Kiziltan and Walsh (2005).'
categories: [Logic]
arguments:
  s: {type: var set of int, doc: the positions, position_in: x}
  t: {type: var set of int, doc: the values that are looked for}
  x: {type: 'array[int] of var int', doc: the variables}
let: {n: length(x)}
restrictions: forall(i in ub(s) where i > n)(not (i in s))
root:
  post: std_roots(x, s, t)
  when: n > 0
formulations:
  members:
    category: Logic
    doc: A position is in `s` exactly when its value is in `t`.
    default: true
    test: s subset 1..n /\ forall(i in 1..n)(i in s <-> x[i] in t)
  values:
    category: Logic
    doc: If a variable takes a value, its position and that value are in their sets together.
    explains: true
    published: >-
      The published rules take `s` and `t` as fixed sets. These also narrow them.
    test: >-
      forall(i in ub(s) where i < 1)(not (i in s))
      /\ forall(i in 1..n, v in dom(x[i]))(x[i] = v -> (i in s <-> v in t))
size: O(n)
examples:
  holds: '{1, 3, 4}, {2, 7}, [7, 5, 2, 7]'
  fails: '{1}, {7}, [7, 5, 7]'
all_solutions:
  instance: 'set of 1..2, set of 4..5, [4..5, 5]'
  solutions:
    - '{}, {}, [4, 5]'
    - '{}, {}, [5, 5]'
    - '{}, {4}, [5, 5]'
    - '{1}, {4}, [4, 5]'
    - '{2}, {5}, [4, 5]'
    - '{1, 2}, {5}, [5, 5]'
    - '{1, 2}, {4, 5}, [4, 5]'
    - '{1, 2}, {4, 5}, [5, 5]'
typical: [n > 1, min(x) < max(x)]
symmetries: [{rename_values: [t, x]}]
properties: [{determined: s}]
usage: A building block for counting constraints, since the size of `s` counts the variables in `t`.
phrases:
  - set of the positions that hold certain values
  - preimage of a function
keywords: [counting constraint, value constraint, decomposition, hybrid-consistency, disequality,
  constraint involving set variables]
see_also: {link_set_to_booleans: related, among: related, assign_and_nvalues: related,
  atleast: related, atmost: related, common: related, count: related, domain_constraint: related}
graph_model:
  inputs: x
  generator: SELF
  arc: x[i] in t
  properties: vertices = s
  note: >-
    The published model compares the sets only at the positions of `x`, and so lets `s` hold a
    number that is no position.
