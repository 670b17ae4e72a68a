format: 1
purpose: The set `s` does not hold the sum of any two of its elements, nor twice any of them.
origin: Hoeve and Sabharwal (2007).
categories: [Logic]
arguments:
  s: {type: var set of int, doc: the set}
formulations:
  triples:
    category: Logic
    doc: Two values and their sum are never all in the set.
    test: forall(u, v in ub(s) where u <= v /\ u + v in ub(s))(not (u in s /\ v in s /\ u + v in s))
    measures: true
size: O(1)
examples:
  holds: '{2, 3, 7, 8}'
  fails: ['{2, 3, 5}', '{3, 6}']
all_solutions:
  instance: 'set of 1..4'
  solutions:
    - '{}'
    - '{1}'
    - '{2}'
    - '{3}'
    - '{4}'
    - '{1, 3}'
    - '{1, 4}'
    - '{2, 3}'
    - '{3, 4}'
typical: card(s) > 1
symmetries: [{negate: s}]
usage: Schur's problem, which splits the first integers into sum-free sets.
notes: >-
  The decomposition has a clause for each two values that the set may hold, if it may hold their sum
  too.
phrases:
  - no two elements add up to a third
  - Schur numbers
keywords: [predefined constraint, unary constraint, constraint involving set variables,
  bound-consistency, Schur number]
see_also: {in_set: related, sum_set: related}
