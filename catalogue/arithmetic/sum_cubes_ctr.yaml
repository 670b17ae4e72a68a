format: 1
purpose: >-
  The sum of the cubes of the variables of `x` stands in the relation `relop` to `v`. The sum of no
  variables is 0.
origin: Arithmetic constraint.
synonyms: [sum_cubes, sum_of_cubes, sum_of_cubes_ctr]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the variables}
  relop: {type: string, doc: the comparison}
  v: {type: var int, doc: what the sum is compared with}
formulations:
  total:
    category: GenPat
    doc: Determines the sum of the cubes, then compares it.
    determine:
      total: sum(item in x)(pow(item, 3))
    test: compare(total, relop, v)
size: O(n)
reach: 500
examples:
  holds: '[3, -1, 2], "=", 34'
  fails: '[2, -1], ">", 7'
all_solutions:
  instance: '[-2..2, 0..2], "=", 7..9'
  solutions:
    - '[-1, 2], "=", 7'
    - '[0, 2], "=", 8'
    - '[1, 2], "=", 9'
    - '[2, 0], "=", 8'
    - '[2, 1], "=", 9'
typical: [length(x) > 1, min(x) < max(x), relop != "!="]
symmetries: [{permute: x}, {negate: [x, v], when: relop = "="}]
properties:
  - contractible: x
    when: (relop = "<" \/ relop = "<=") /\ forall(i in index_set(x))(x[i] >= 0)
  - contractible: x
    when: (relop = ">" \/ relop = ">=") /\ forall(i in index_set(x))(x[i] <= 0)
  - determined: v
    when: relop = "="
usage: Trimagic squares, and the total volume of cubes whose sides are to be chosen.
phrases:
  - sum of third powers
  - cubes add up
keywords: [predefined constraint, arithmetic constraint, sum]
see_also: {sum_ctr: related, sum_powers4_ctr: related, sum_powers5_ctr: related,
  sum_powers6_ctr: related, sum_squares_ctr: related}
