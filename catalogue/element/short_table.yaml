format: 1
purpose: >-
  The variables of `x`, in order, equal some row of `tuples` wherever that row does not hold
  `wildcard`.
origin: CPMpy's `ShortTable`, and the starred tables of XCSP3; it is not in the catalogue.
synonyms: [starred_table]
categories: [Logic]
arguments:
  x: {type: 'array[int] of var int', doc: the variables}
  tuples: {type: 'array[int,int] of int', doc: 'the allowed patterns, one in each row'}
  wildcard: {type: int, doc: the number that stands for any value}
let: {n: length(x), m: rows(tuples)}
requires: m = 0 \/ columns(tuples) = n
root:
  determine:
    fits:
      for: r in 1..m
      value: forall(i in 1..n where tuples[r, i] != wildcard)(x[i] = tuples[r, i])
  post: >-
    if forall(item in flatten(tuples))(item != wildcard) then gc_in_relation(x, tuples)
    else exists(r in 1..m)(fits[r]) /\ forall(i in 1..n, t in dom(x[i]))(
      x[i] = t -> exists(r in 1..m where tuples[r, i] in {t, wildcard})(fits[r])) endif
  when: n > 0 /\ m > 0 /\ width(x) <= 1000
formulations:
  rows:
    category: Logic
    doc: Some row matches in every column where it names a value.
    test: exists(r in 1..m)(forall(i in 1..n where tuples[r, i] != wildcard)(x[i] = tuples[r, i]))
size: O(n)
examples:
  holds: '[2, 5, 3], [| 1, 0, 0 | 2, 0, 3 | 0, 4, 4 |], 0'
  fails: '[2, 5], [| 1, 0 | 0, 4 |], 0'
all_solutions:
  instance: '[1..3, 3..5], [| 1, 0 | 0, 4 |], 0'
  solutions:
    - '[1, 3], [[1, 0], [0, 4]], 0'
    - '[1, 4], [[1, 0], [0, 4]], 0'
    - '[1, 5], [[1, 0], [0, 4]], 0'
    - '[2, 4], [[1, 0], [0, 4]], 0'
    - '[3, 4], [[1, 0], [0, 4]], 0'
typical: [n > 1, m > 1, 'exists(item in flatten(tuples))(item = wildcard)']
symmetries: [{permute: tuples}, {permute_columns: [tuples, x]}]
properties: [{extensible: tuples}]
usage: A decision table whose rules each look at only a few of the variables.
phrases:
  - table with wildcards
  - allowed tuples with don't care entries
  - compressed or smart table
known_as: {CPMpy: ShortTable, XCSP3: extension}
keywords: [extension, relation, table, joker value]
see_also: {in_relation: specialisation, negative_table: related, mdd_nondet: related}
