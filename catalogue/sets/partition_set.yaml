format: 1
purpose: Each value of `universe` is in exactly one set of `xs`, and the sets hold nothing else.
origin: MiniZinc's `partition_set`; it is not in the catalogue.
categories: [Logic]
arguments:
  xs: {type: 'array[int] of var set of int', doc: 'the parts, which may be empty'}
  universe: {type: set of int, doc: the values to share out}
let: {n: length(xs)}
root: {post: 'std_partition_set(xs, universe)', when: n > 0}
formulations:
  owners:
    category: Logic
    doc: Counts the sets that hold each value.
    test: >-
      forall(i in 1..n)(xs[i] subset universe)
      /\ forall(v in universe)(sum(i in 1..n)(v in xs[i]) = 1)
size: O(n^2)
examples:
  holds: '[{1, 6}, {}, {2, 4}], {1, 2, 4, 6}'
  fails: ['[{1, 2}, {2, 4}], {1, 2, 4}', '[{1}, {4}], {1, 2, 4}']
all_solutions:
  instance: '[set of 1..3, set of 2..4], {1, 2, 3}'
  solutions:
    - '[{1}, {2, 3}], {1, 2, 3}'
    - '[{1, 2}, {3}], {1, 2, 3}'
    - '[{1, 3}, {2}], {1, 2, 3}'
    - '[{1, 2, 3}, {}], {1, 2, 3}'
typical: [n > 1, card(universe) > 1]
symmetries: [{permute: xs}, {rename_values: [xs, universe]}]
usage: Splitting the golfers of a club into the groups of one week.
phrases:
  - partition a set into groups
  - every element in exactly one subset
  - exact cover
  - divide into teams
keywords: [partition, constraint involving set variables]
see_also: {all_disjoint: implies, int_set_channel: related}
