format: 1
purpose: The sum of `coeff[i] * x[i]` over all positions stands in the relation `relop` to `val`.
origin: Arithmetic constraint.
synonyms: [equation, linear, sum_weight, weightedSum]
categories: [GenPat]
arguments:
  coeff: {type: 'array[int] of int', doc: the coefficients, variable: true, optional: true}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: 0}
  relop: {type: string, doc: the comparison}
  val: {type: var int, doc: what the weighted sum is compared with}
let: {n: length(x)}
requires: length(coeff) = n
formulations:
  linear:
    category: GenPat
    doc: Forms the weighted sum and compares it, which solvers do in one linear constraint.
    test: compare(sum(i in 1..n)(coeff[i] * x[i]), relop, val)
size: O(n)
reach: 100000000
examples:
  holds: '[2, -1, 3], [4, 5, 1], "=", 6'
  fails: '[2, 3], [1, 2], "<", 8'
all_solutions:
  instance: '[2, -1, 3], [0..2, 0..3, 0..1], "=", 2..3'
  solutions:
    - '[2, -1, 3], [0, 0, 1], "=", 3'
    - '[2, -1, 3], [0, 1, 1], "=", 2'
    - '[2, -1, 3], [1, 0, 0], "=", 2'
    - '[2, -1, 3], [1, 2, 1], "=", 3'
    - '[2, -1, 3], [1, 3, 1], "=", 2'
    - '[2, -1, 3], [2, 1, 0], "=", 3'
    - '[2, -1, 3], [2, 2, 0], "=", 2'
typical: [n > 1, min(coeff) < max(coeff), min(x) < max(x), relop != "!="]
symmetries: [{permute: [coeff, x]}, {swap: [coeff, x]}, {negate: [coeff, x]}]
properties:
  - contractible: [coeff, x]
    when: (relop = "<" \/ relop = "<=") /\ forall(i in 1..n)(coeff[i] >= 0 /\ x[i] >= 0)
  - determined: val
    when: relop = "="
usage: Costs, weights and any other linear condition.
phrases:
  - weighted sum
  - linear equation or inequality
  - dot product with coefficients
  - total cost within a budget
  - linear combination
  - pseudo-Boolean constraint
  - sum of quantities times prices
  - weighted total at most a limit
known_as: {XCSP3: sum, CP-SAT: AddLinearConstraint}
keywords: [predefined constraint, arithmetic constraint, sum, duplicated variables]
see_also: {sum_ctr: specialisation}
