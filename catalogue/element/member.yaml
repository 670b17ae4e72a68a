format: 1
purpose: Some variable of `x` takes the value of `y`.
origin: MiniZinc's `member`; it is not in the catalogue.
categories: [Logic]
also_takes: member_set
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
  y: {type: var int, doc: the value to find}
let: {n: length(x)}
root: {post: 'std_member(x, y)', when: n > 0}
formulations:
  items:
    category: Logic
    doc: Compares each variable with the value.
    test: exists(i in 1..n)(x[i] = y)
size: O(n)
examples:
  holds: '[4, 7, 1, 7], 7'
  fails: '[4, 7, 1], 2'
all_solutions:
  instance: '[1..2, 2..3], {1, 3, 4}'
  solutions:
    - '[1, 2], 1'
    - '[1, 3], 1'
    - '[1, 3], 3'
    - '[2, 3], 3'
typical: n > 1
symmetries: [{permute: x}, {rename_values: [x, y]}]
properties: [{extensible: x}]
usage: The captain must be one of the players who are picked.
phrases:
  - array contains a value
  - some variable equals it
  - value appears somewhere in a list
  - is a value present in the list
  - at least one variable takes this value
known_as: {XCSP3: element}
keywords: [value constraint, disjunction]
see_also: {element: implied by, in: specialisation, member_set: related}
