format: 1
purpose: A value `v` above 1 appears in `x` only after `v - 1` has appeared.
origin: MiniZinc's `seq_precede_chain`; it is not in the catalogue.
categories: ['GenPat']
phrases:
  - values first appear in the order 1, 2, 3
  - break value symmetry
  - open bins or colours in order
  - restricted growth string
  - canonical labelling of groups
known_as: {XCSP3: precedence}
keywords: [order constraint, symmetry, value precedence]
see_also: {int_value_precede_chain: generalisation}
also_takes: set_seq_precede_chain
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: 0}
let: {n: length(x)}
root: {post: std_seq_precede_chain(x), when: n > 1 /\ lb(x) >= 1 /\ width(x) <= 1000}
formulations:
  running_maximum:
    category: GenPat
    doc: No value is more than 1 above the highest before it.
    determine:
      highest:
        for: i in 0..n - 1
        within: 0..max(0, ub(x))
        value: if i = 0 then 0 else max(highest[i - 1], x[i]) endif
    test: forall(i in 1..n)(x[i] <= highest[i - 1] + 1)
size: O(n)
examples:
  holds: '[1, 1, 2, 1, 3]'
  fails: '[1, 3, 2]'
all_solutions:
  instance: '[1..2, 1..3, 1..3]'
  solutions:
    - '[1, 1, 1]'
    - '[1, 1, 2]'
    - '[1, 2, 1]'
    - '[1, 2, 2]'
    - '[1, 2, 3]'
typical: n > 2
properties: [{suffix_contractible: x}]
usage: Breaking the symmetry between interchangeable colours or bins.
picture: sequence
