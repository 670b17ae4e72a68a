format: 1
purpose: >-
  The number of integers from the least value of `x` to the greatest, both included, stands in the
  relation `relop` to `r`.
origin: Arithmetic constraint.
categories: [RIC]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
  relop: {type: string, doc: the comparison}
  r: {type: var int, doc: what the range is compared with}
let: {n: length(x)}
requires: n > 0
formulations:
  extremes:
    category: RIC
    doc: Compares the difference between the extremes, plus one.
    test: compare(max(x) - min(x) + 1, relop, r)
size: O(n)
reach: 100000000
examples:
  holds: '[4, 8, 3, 4], "=", 6'
  fails: '[4, 8, 3], "<=", 5'
all_solutions:
  instance: '[1..4, 2..5, 3], "<=", 2'
  solutions:
    - '[2, 2, 3], "<=", 2'
    - '[2, 3, 3], "<=", 2'
    - '[3, 2, 3], "<=", 2'
    - '[3, 3, 3], "<=", 2'
    - '[3, 4, 3], "<=", 2'
    - '[4, 3, 3], "<=", 2'
    - '[4, 4, 3], "<=", 2'
typical: [n > 1, min(x) < max(x), relop != "!="]
symmetries: [{permute: x}, {translate: x}, {negate: x}]
properties:
  - contractible: x
    when: relop = "<" \/ relop = "<="
  - extensible: x
    when: relop = ">" \/ relop = ">="
usage: Keeping workloads close to each other.
notes: >-
  The range counts both ends, as the catalogue's purpose says, so it is 1 when all variables are
  equal.
picture: sequence
phrases:
  - difference between the largest and the smallest value
  - max minus min
  - spread or span of values
  - keep loads close together, for fairness
  - heaviest and lightest differ by little
  - minimise the gap between highest and lowest
keywords: [arithmetic constraint, range]
see_also: {product_ctr: related, sum_ctr: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: i = j \/ x[i] < x[j]
  properties: forall(s in sources, t in sinks)(compare(x[t] - x[s] + 1, relop, r))
  class: acyclic
  note: >-
    The sources hold the least value and the sinks the greatest. The published model compares their
    difference with `r`, which is one too few.
