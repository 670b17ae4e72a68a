format: 1
purpose: The sets `set1` and `set2` have the same elements.
origin: The catalogue.
categories: [RSC]
arguments:
  set1: {type: var set of int, doc: the first set}
  set2: {type: var set of int, doc: the second set}
formulations:
  equality:
    category: RSC
    doc: Solvers reify the equality of sets themselves.
    default: true
    test: set1 = set2
  elements:
    category: Logic
    doc: Each value is in both sets or in neither.
    explains: true
    test: forall(v in ub(set1) union ub(set2))(v in set1 <-> v in set2)
size: O(1)
examples:
  holds: '{2, 7}, {2, 7}'
  fails: '{2, 7}, {2}'
all_solutions:
  instance: 'set of 1..3, set of 2..4'
  solutions:
    - '{}, {}'
    - '{2}, {2}'
    - '{3}, {3}'
    - '{2, 3}, {2, 3}'
typical: card(set1) > 0
symmetries: [{rename_values: [set1, set2]}]
properties: [{determined: set2}]
usage: Giving two sessions of a course the same participants.
phrases:
  - two sets are equal
keywords: [predefined constraint, binary constraint, equality, constraint involving set variables]
see_also: {eq: specialisation}
