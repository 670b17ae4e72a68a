format: 1
purpose: >-
  Each set of `x` comes before the one on its left. Sets are compared as words, with their members in
  increasing order, so `{}` is before `{1}`, `{1, 3}` and then `{2}`.
origin: MiniZinc's `strictly_decreasing` on sets; it is not in the catalogue.
categories: [Logic]
arguments:
  x: {type: 'array[int] of var set of int', doc: the sequence of sets}
let: {n: length(x)}
formulations:
  neighbours:
    category: Logic
    doc: Compares each set with the next.
    test: forall(i in 1..n - 1)(set_precedes(x[i + 1], x[i], false))
size: O(n)
examples:
  holds: '[{2}, {1, 3}, {1}, {}]'
  fails: '[{1, 3}, {1, 3}]'
all_solutions:
  instance: '[set of 1..2, set of 1..2]'
  solutions:
    - '[{1}, {}]'
    - '[{2}, {}]'
    - '[{2}, {1}]'
    - '[{2}, {1, 2}]'
    - '[{1, 2}, {}]'
    - '[{1, 2}, {1}]'
typical: n > 2
symmetries: [{translate: x}]
properties: [{contractible: x}]
usage: Breaking the symmetry between interchangeable groups.
notes: >-
  This is the order that MiniZinc defines for `<` on sets. Gecode orders set variables in another
  way, and so gives the standard global other solutions.
phrases:
  - distinct sets in descending order
keywords: [order constraint, symmetry, constraint involving set variables]
see_also: {strictly_decreasing: related,
  strictly_increasing_sets: comparison swapped, decreasing_sets: implies}
