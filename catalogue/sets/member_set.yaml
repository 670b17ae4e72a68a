format: 1
purpose: Some set of `x` equals the set `y`.
origin: MiniZinc's `member` on sets; it is not in the catalogue.
categories: [Logic]
arguments:
  x: {type: 'array[int] of var set of int', doc: the sets}
  y: {type: var set of int, doc: the set to find}
let: {n: length(x)}
root: {post: 'std_member(x, y)', when: n > 0}
formulations:
  items:
    category: Logic
    doc: Compares each set with the one to find.
    test: exists(i in 1..n)(x[i] = y)
size: O(n)
examples:
  holds: '[{1, 4}, {}, {2, 3}], {2, 3}'
  fails: '[{1, 4}, {2, 3}], {2}'
all_solutions:
  instance: '[set of 1..2, {2}], set of 1..2'
  solutions:
    - '[{}, {2}], {}'
    - '[{}, {2}], {2}'
    - '[{1}, {2}], {1}'
    - '[{1}, {2}], {2}'
    - '[{2}, {2}], {2}'
    - '[{1, 2}, {2}], {2}'
    - '[{1, 2}, {2}], {1, 2}'
typical: n > 1
symmetries: [{permute: x}, {rename_values: [x, y]}]
properties: [{extensible: x}]
usage: A crew must be one of the teams that have trained together.
phrases:
  - a set is one of a list of sets
keywords: [constraint involving set variables, disjunction]
see_also: {member: related, eq_set: specialisation}
