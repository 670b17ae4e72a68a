format: 1
purpose: >-
  The sum of the fifth powers of the variables of `x` stands in the relation `relop` to `v`. The sum
  of no variables is 0.
origin: Arithmetic constraint.
synonyms: [sum_powers5, sum_of_powers5, sum_of_powers5_ctr]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the variables}
  relop: {type: string, doc: the comparison}
  v: {type: var int, doc: what the sum is compared with}
formulations:
  total:
    category: GenPat
    doc: Determines the sum of the fifth powers, then compares it.
    determine:
      total: sum(item in x)(pow(item, 5))
    test: compare(total, relop, v)
size: O(n)
reach: 40
examples:
  holds: '[3, -1, 2], "=", 274'
  fails: '[2, -1], ">", 31'
all_solutions:
  instance: '[-2..2, 0..2], "=", 0..2'
  solutions:
    - '[-2, 2], "=", 0'
    - '[-1, 1], "=", 0'
    - '[0, 0], "=", 0'
    - '[0, 1], "=", 1'
    - '[1, 0], "=", 1'
    - '[1, 1], "=", 2'
typical: [length(x) > 1, min(x) < max(x), relop != "!="]
symmetries: [{permute: x}, {negate: [x, v], when: relop = "="}]
properties:
  - contractible: x
    when: (relop = "<" \/ relop = "<=") /\ forall(i in index_set(x))(x[i] >= 0)
  - contractible: x
    when: (relop = ">" \/ relop = ">=") /\ forall(i in index_set(x))(x[i] <= 0)
  - determined: v
    when: relop = "="
usage: Pentamagic squares, and searching for fifth powers that add up to another.
phrases:
  - sum of fifth powers
  - quintic total
keywords: [predefined constraint, arithmetic constraint, sum]
see_also: {sum_ctr: related, sum_cubes_ctr: related, sum_powers4_ctr: related,
  sum_powers6_ctr: related, sum_squares_ctr: related}
