format: 1
purpose: The value of `val` is an element of the set `s`.
origin: The catalogue.
synonyms: [dom, member]
categories: [RSC]
arguments:
  val: {type: var int, doc: the variable}
  s: {type: var set of int, doc: the set}
formulations:
  membership:
    category: RSC
    doc: Solvers reify membership themselves.
    default: true
    test: val in s
  elements:
    category: Logic
    doc: The variable takes some value that the set holds.
    explains: true
    test: exists(v in ub(s))(val = v /\ v in s)
size: O(1)
examples:
  holds: '4, {1, 4, 6}'
  fails: '5, {1, 4, 6}'
all_solutions:
  instance: '1..3, set of 2..4'
  solutions:
    - '2, {2}'
    - '2, {2, 3}'
    - '2, {2, 4}'
    - '2, {2, 3, 4}'
    - '3, {3}'
    - '3, {2, 3}'
    - '3, {3, 4}'
    - '3, {2, 3, 4}'
typical: card(s) > 1
symmetries: [{rename_values: [val, s]}]
usage: Choosing the chair of a committee whose members are also being chosen.
phrases:
  - element of a set variable
  - set membership
keywords: [predefined constraint, value constraint, included, constraint involving set variables]
see_also: {in_interval: specialisation, in: related}
