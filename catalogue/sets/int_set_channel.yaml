format: 1
purpose: The variable `ints[i]` takes the value `j` exactly when the set `sets[j]` holds `i`.
origin: MiniZinc's `int_set_channel`; it is not in the catalogue.
categories: [Logic]
arguments:
  ints: {type: 'array[int] of var int', doc: the group of each item, position_in: sets}
  sets: {type: 'array[int] of var set of int', doc: the items of each group, position_in: ints}
let: {n: length(ints), m: length(sets)}
restrictions:
  - forall(i in 1..n)(ints[i] in 1..m)
  - forall(j in 1..m)(sets[j] subset 1..n)
root: {post: 'std_int_set_channel(ints, sets)', when: n > 0 /\ m > 0}
formulations:
  pairs:
    category: Logic
    doc: Each pair of an item and a group is in both arrays or in neither.
    test: forall(i in 1..n, j in 1..m)(ints[i] = j <-> i in sets[j])
size: O(n^2)
examples:
  holds: '[3, 1, 3, 1], [{2, 4}, {}, {1, 3}]'
  fails: '[2, 1], [{1}, {2}]'
all_solutions:
  instance: '[1..2, 1..2], [set of 1..2, set of 1..2]'
  solutions:
    - '[1, 1], [{1, 2}, {}]'
    - '[1, 2], [{1}, {2}]'
    - '[2, 1], [{2}, {1}]'
    - '[2, 2], [{}, {1, 2}]'
typical: [n > 1, m > 1]
properties: [{determined: ints}, {determined: sets}]
usage: Speaking both of the table at which each guest sits and of the guests at each table.
phrases:
  - link the group of each item with the members of each group
  - channel integers and sets
keywords: [channelling constraint, dual model, constraint involving set variables]
see_also: {inverse_set: generalisation, inverse: specialisation, partition_set: related}
