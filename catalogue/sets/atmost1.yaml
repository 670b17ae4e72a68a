format: 1
purpose: >-
  Each set `s[i]` has `c[i]` elements, and no two of the sets have more than one element in common.
origin: Sadler and Gervet (2001).
synonyms: [pair_atmost1]
categories: [Logic]
arguments:
  s: {type: 'array[int] of var set of int', doc: the sets}
  c: {type: 'array[int] of int', doc: the size of each set}
let: {n: length(s)}
requires: length(c) = n
root:
  post: forall(i in 1..n)(card(s[i]) = c[i]) /\ std_at_most1(s)
  when: n > 1
formulations:
  pairs:
    category: Logic
    doc: Checks the size of each set and of each intersection of two.
    test: >-
      forall(i in 1..n)(card(s[i]) = c[i])
      /\ forall(i, j in 1..n where i < j)(card(s[i] intersect s[j]) <= 1)
size: O(n^2)
examples:
  holds: '[{1, 2, 3}, {3, 4}, {1, 4, 5}], [3, 2, 3]'
  fails: '[{1, 2, 3}, {2, 3}], [3, 2]'
all_solutions:
  instance: '[set of 1..3, set of 2..4], [2, 2]'
  solutions:
    - '[{1, 2}, {2, 3}], [2, 2]'
    - '[{1, 2}, {2, 4}], [2, 2]'
    - '[{1, 2}, {3, 4}], [2, 2]'
    - '[{1, 3}, {2, 3}], [2, 2]'
    - '[{1, 3}, {2, 4}], [2, 2]'
    - '[{1, 3}, {3, 4}], [2, 2]'
    - '[{2, 3}, {2, 4}], [2, 2]'
    - '[{2, 3}, {3, 4}], [2, 2]'
typical: n > 1
symmetries: [{permute: [s, c]}, {rename_values: s}]
properties: [{contractible: [s, c]}]
usage: Forming groups so that no two people meet twice, as in the social golfer problem.
phrases:
  - any two sets share at most one element
  - social golfers
  - Steiner triples
  - two people meet at most once
keywords: [predefined constraint, constraint involving set variables, bound-consistency]
see_also: {alldifferent_between_sets: related}
