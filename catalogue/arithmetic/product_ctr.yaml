format: 1
purpose: >-
  The product of the variables of `x` stands in the relation `relop` to `v`. The product of no
  variables is 1.
origin: Arithmetic constraint.
categories: [RIC]
arguments:
  x: {type: 'array[int] of var int', doc: the factors, optional: true, absent: 1}
  relop: {type: string, doc: the comparison}
  v: {type: var int, doc: what the product is compared with}
formulations:
  product:
    category: RIC
    doc: Multiplies the variables and compares the result.
    test: compare(product(x), relop, v)
size: O(n)
reach: 1000
examples:
  holds: '[3, -2, 4], "=", -24'
  fails: '[3, 2], "<", 6'
all_solutions:
  instance: '[-2..3, -2..2, 2], "=", {4, 6}'
  solutions:
    - '[-2, -1, 2], "=", 4'
    - '[-1, -2, 2], "=", 4'
    - '[1, 2, 2], "=", 4'
    - '[2, 1, 2], "=", 4'
    - '[3, 1, 2], "=", 6'
typical: [length(x) in 2..9, min(x) < max(x), v != 0, relop != "!="]
symmetries: [{permute: x}]
properties:
  - contractible: x
    when: (relop = "<" \/ relop = "<=") /\ forall(item in x)(item > 0)
  - determined: v
    when: relop = "="
usage: The area or volume of a box whose sides are variables.
phrases:
  - multiply all variables together
  - product of an array
  - volume or area
known_as: {CP-SAT: AddMultiplicationEquality}
keywords: [arithmetic constraint, product]
see_also: {range_ctr: related, sum_ctr: related}
