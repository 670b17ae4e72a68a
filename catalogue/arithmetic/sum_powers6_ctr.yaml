format: 1
purpose: >-
  The sum of the sixth powers of the variables of `x` stands in the relation `relop` to `v`. The sum
  of no variables is 0.
origin: Arithmetic constraint.
synonyms: [sum_powers6, sum_of_powers6, sum_of_powers6_ctr]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the variables}
  relop: {type: string, doc: the comparison}
  v: {type: var int, doc: what the sum is compared with}
formulations:
  total:
    category: GenPat
    doc: Determines the sum of the sixth powers, then compares it.
    determine:
      total: sum(item in x)(pow(item, 6))
    test: compare(total, relop, v)
size: O(n)
reach: 25
examples:
  holds: '[3, -1, 2], "=", 794'
  fails: '[2, -1], "<", 65'
all_solutions:
  instance: '[-2..2, 0..2], "=", 0..2'
  solutions:
    - '[-1, 0], "=", 1'
    - '[-1, 1], "=", 2'
    - '[0, 0], "=", 0'
    - '[0, 1], "=", 1'
    - '[1, 0], "=", 1'
    - '[1, 1], "=", 2'
typical: [length(x) > 1, min(x) < max(x), relop != "!="]
symmetries: [{permute: x}, {negate: x}]
properties:
  - contractible: x
    when: relop = "<" \/ relop = "<="
  - extensible: x
    when: relop = ">" \/ relop = ">="
  - determined: v
    when: relop = "="
usage: Hexamagic squares, and splitting numbers into two groups with equal sums of sixth powers.
phrases:
  - sum of sixth powers
keywords: [predefined constraint, arithmetic constraint, sum]
see_also: {sum_ctr: related, sum_cubes_ctr: related, sum_powers4_ctr: related,
  sum_powers5_ctr: related, sum_squares_ctr: related}
