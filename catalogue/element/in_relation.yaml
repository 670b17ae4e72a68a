format: 1
purpose: The variables of `x`, in order, equal some row of `tuples`.
origin: The catalogue.
synonyms: [case, extension, extensional, extensional_support, extensional_supportva,
  extensional_supportmdd, extensional_supportstr, feastupleac, table]
categories: [Logic]
also_as: table
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: 0}
  tuples: {type: 'array[int,int] of int', doc: 'the allowed combinations, one in each row',
    variable: true, optional: true, absent: 0}
let: {n: length(x), m: rows(tuples)}
requires: m = 0 \/ columns(tuples) = n
root:
  post: >-
    forall(i in 1..n where width(x[i]) > 10000)(
    lb(column(tuples, i)) <= x[i] /\ x[i] <= ub(column(tuples, i)))
    /\ if width(flatten(tuples)) <= 10000 then std_table(x, tuples)
    else exists(r in 1..m)(forall(i in 1..n)(x[i] = tuples[r, i])) endif
  when: n > 0 /\ m > 0
formulations:
  rows:
    category: Logic
    doc: Some row matches in every column.
    default: true
    test: exists(r in 1..m)(forall(i in 1..n)(x[i] = tuples[r, i]))
  supports:
    category: Logic
    doc: A variable takes a value only if some row has it there and matches the other variables.
    explains: true
    test: >-
      m > 0 /\
      forall(i in 1..n, t in dom(x[i]))(x[i] = t -> exists(r in 1..m where tuples[r, i] = t)(
        forall(j in 1..n where j != i)(x[j] = tuples[r, j])))
size: O(n^2)
examples:
  holds: '[2, 7, 1], [[1, 4, 4], [2, 7, 1], [2, 4, 1]]'
  fails: '[1, 7], [[1, 4], [2, 7]]'
all_solutions:
  instance: '[1..3, 1..3, 1..2], [[1, 2, 1], [1, 3, 2], [2, 2, 2], [3, 4, 1]]'
  solutions:
    - '[1, 2, 1], [[1, 2, 1], [1, 3, 2], [2, 2, 2], [3, 4, 1]]'
    - '[1, 3, 2], [[1, 2, 1], [1, 3, 2], [2, 2, 2], [3, 4, 1]]'
    - '[2, 2, 2], [[1, 2, 1], [1, 3, 2], [2, 2, 2], [3, 4, 1]]'
typical: n > 1
symmetries: [{permute: tuples}, {permute_columns: [tuples, x]}, {rename_values: [x, tuples]}]
properties: [{extensible: tuples}]
usage: Listing the combinations of options that a product may have.
notes: The catalogue wants at least one variable. Here, with none, any row matches.
phrases:
  - table constraint
  - list of allowed combinations or tuples
  - valid configurations
  - compatibility table
  - extensional constraint
  - words of a crossword
  - truth table
  - tuple must be one of the listed rows
  - relation given by enumerating its cases
  - only certain pairs go together
  - product configuration from a catalogue
  - legal moves
known_as: {CPMpy: Table, XCSP3: [extension, supports], CP-SAT: AddAllowedAssignments}
keywords: [data constraint, tuple, extension, relation, derived collection, arc-consistency]
see_also: {cond_lex_cost: cost variant, element: related, vec_eq_tuple: related}
graph_model:
  determine:
    vector:
      for: r in 1..1, c in 1..n
      value: x[c]
  inputs: [vector, tuples]
  generator: PRODUCT
  arc: gc_vec_eq_tuple(row(vector, i), row(tuples, j))
  properties: narc >= 1
