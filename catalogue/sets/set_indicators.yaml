format: 1
purpose: >-
  The set `svar` holds exactly those positions `i` at which `chosen[i]` is 1. The other variables of
  `chosen` are 0.
origin: MiniZinc's `link_set_to_booleans`; it is not in the catalogue.
categories: [Logic]
arguments:
  svar: {type: var set of int, doc: the set, position_in: chosen}
  chosen: {type: 'array[int] of var int', doc: '1 or true for each member, and else 0 or false'}
let: {n: length(chosen)}
restrictions: 'forall(i in 1..n)(chosen[i] in 0..1)'
root:
  post: std_link_set_to_booleans(svar, [chosen[i] = 1 | i in 1..n])
  when: n > 0 /\ ub(svar) subset 1..n
formulations:
  members:
    category: Logic
    doc: Each position is in the set exactly when it is chosen, and no other value is.
    test: svar subset 1..n /\ forall(i in 1..n)(i in svar <-> chosen[i] = 1)
size: O(n)
examples:
  holds: '{1, 3}, [1, 0, 1]'
  fails: ['{1}, [1, 1]', '{1, 3}, [1, 0]']
all_solutions:
  instance: 'set of 1..3, [0..1, 0..1, 1]'
  solutions:
    - '{3}, [0, 0, 1]'
    - '{1, 3}, [1, 0, 1]'
    - '{2, 3}, [0, 1, 1]'
    - '{1, 2, 3}, [1, 1, 1]'
typical: n > 1
properties: [{determined: svar}, {determined: chosen}]
usage: Using a set in linear constraints.
phrases:
  - the characteristic vector of a set
keywords: [channelling constraint, set channel, constraint involving set variables]
see_also: {link_set_to_booleans: generalisation}
