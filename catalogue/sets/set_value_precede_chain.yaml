format: 1
purpose: >-
  Of two neighbours in `values`, the first set of `x` that holds just one of them holds the earlier.
origin: MiniZinc's `value_precede_chain` on sets; it is not in the catalogue.
categories: [Conj]
also_as: value_precede_chain
arguments:
  values: {type: 'array[int] of int', doc: 'the values, in their order of precedence'}
  x: {type: 'array[int] of var set of int', doc: the sequence of sets}
let: {n: length(x), m: length(values)}
formulations:
  pairs:
    category: Conj
    doc: Each value precedes the next.
    test: forall(j in 1..m - 1)(gc_set_value_precede(values[j], values[j + 1], x))
size: O(n^2)
examples:
  holds: '[1, 2, 3], [{1, 2}, {1, 3}, {2}]'
  fails: '[1, 2, 3], [{1}, {3}, {2}]'
all_solutions:
  instance: '[1, 2], [set of 1..2, set of 1..2]'
  solutions:
    - '[1, 2], [{}, {}]'
    - '[1, 2], [{}, {1}]'
    - '[1, 2], [{}, {1, 2}]'
    - '[1, 2], [{1}, {}]'
    - '[1, 2], [{1}, {1}]'
    - '[1, 2], [{1}, {2}]'
    - '[1, 2], [{1}, {1, 2}]'
    - '[1, 2], [{1, 2}, {}]'
    - '[1, 2], [{1, 2}, {1}]'
    - '[1, 2], [{1, 2}, {1, 2}]'
typical: [m > 1, n > 1]
symmetries: [{rename_values: [values, x]}]
properties: [{contractible: values}, {suffix_contractible: x}]
usage: Breaking the symmetry between interchangeable values in a model with sets.
phrases:
  - interchangeable members of sets first appear in a given order
keywords: [order constraint, symmetry, indistinguishable values, value precedence,
  constraint involving set variables]
see_also: {set_value_precede: specialisation, int_value_precede_chain: related}
