format: 1
purpose: A set of `x` holds a value `v` above 1 only if an earlier set holds `v - 1`.
origin: MiniZinc's `seq_precede_chain` on sets; it is not in the catalogue.
categories: [Logic]
arguments:
  x: {type: 'array[int] of var set of int', doc: the sequence of sets}
let: {n: length(x)}
formulations:
  earlier:
    category: Logic
    doc: Looks for the value below each member in the sets before it.
    test: >-
      forall(i in 1..n, v in ub(x[i]) where v > 1)(v in x[i] -> exists(k in 1..i - 1)(v - 1 in x[k]))
size: O(n^2)
examples:
  holds: '[{1}, {1, 2}, {1}, {1, 3}]'
  fails: ['[{1}, {1, 3}]', '[{1, 2}]']
all_solutions:
  instance: '[set of 1..2, set of 1..2]'
  solutions:
    - '[{}, {}]'
    - '[{}, {1}]'
    - '[{1}, {}]'
    - '[{1}, {1}]'
    - '[{1}, {2}]'
    - '[{1}, {1, 2}]'
typical: n > 2
properties: [{suffix_contractible: x}]
usage: Numbering things in the order in which a sequence of sets first uses them.
phrases:
  - members of sets are numbered by first appearance
keywords: [order constraint, symmetry, value precedence, constraint involving set variables]
see_also: {seq_precede_chain: related, set_value_precede_chain: related}
