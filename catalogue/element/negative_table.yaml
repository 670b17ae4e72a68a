format: 1
purpose: The variables of `x`, in order, equal no row of `tuples`.
origin: CPMpy's `NegativeTable`, and the conflict tables of XCSP3; it is not in the catalogue.
synonyms: [forbidden_assignments, conflicts]
categories: [Logic]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: 0}
  tuples: {type: 'array[int,int] of int', doc: 'the forbidden combinations, one in each row',
    variable: true, optional: true, absent: 0}
let: {n: length(x), m: rows(tuples)}
requires: m = 0 \/ columns(tuples) = n
formulations:
  rows:
    category: Logic
    doc: Every row differs in some column.
    test: forall(r in 1..m)(exists(i in 1..n)(x[i] != tuples[r, i]))
size: O(n)
examples:
  holds: '[2, 1, 3], [| 2, 1, 1 | 1, 1, 3 | 3, 2, 1 |]'
  fails: '[1, 3], [| 2, 1 | 1, 3 |]'
all_solutions:
  instance: '[1..2, 1..3], [| 2, 1 | 1, 3 |]'
  solutions:
    - '[1, 1], [[2, 1], [1, 3]]'
    - '[1, 2], [[2, 1], [1, 3]]'
    - '[2, 2], [[2, 1], [1, 3]]'
    - '[2, 3], [[2, 1], [1, 3]]'
typical: [n > 1, m > 1]
symmetries: [{permute: tuples}, {permute_columns: [tuples, x]}, {rename_values: [x, tuples]}]
properties: [{contractible: tuples}]
usage: A few combinations of options that do not go together, or solutions that were already seen.
phrases:
  - forbidden combinations or tuples
  - exclude incompatible assignments
  - blacklist
  - nogoods
  - ban earlier solutions
  - these pairs must not occur together
  - disallowed values for a pair of variables
known_as: {CPMpy: NegativeTable, XCSP3: [conflicts, extension], CP-SAT: AddForbiddenAssignments}
keywords: [extension, relation, table]
see_also: {in_relation: negation, short_table: related}
