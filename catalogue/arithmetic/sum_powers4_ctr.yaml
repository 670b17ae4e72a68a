format: 1
purpose: >-
  The sum of the fourth powers of the variables of `x` stands in the relation `relop` to `v`. The
  sum of no variables is 0.
origin: Arithmetic constraint.
synonyms: [sum_powers4, sum_of_powers4, sum_of_powers4_ctr]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the variables}
  relop: {type: string, doc: the comparison}
  v: {type: var int, doc: what the sum is compared with}
formulations:
  total:
    category: GenPat
    doc: Determines the sum of the fourth powers, then compares it.
    determine:
      total: sum(item in x)(pow(item, 4))
    test: compare(total, relop, v)
size: O(n)
reach: 100
examples:
  holds: '[3, -1, 2], "=", 98'
  fails: '[2, -1], "<", 17'
all_solutions:
  instance: '[-2..2, 0..2], "=", 16..17'
  solutions:
    - '[-2, 0], "=", 16'
    - '[-2, 1], "=", 17'
    - '[-1, 2], "=", 17'
    - '[0, 2], "=", 16'
    - '[1, 2], "=", 17'
    - '[2, 0], "=", 16'
    - '[2, 1], "=", 17'
typical: [length(x) > 1, min(x) < max(x), relop != "!="]
symmetries: [{permute: x}, {negate: x}]
properties:
  - contractible: x
    when: relop = "<" \/ relop = "<="
  - extensible: x
    when: relop = ">" \/ relop = ">="
  - determined: v
    when: relop = "="
usage: Tetramagic squares, whose lines must also agree on their fourth powers.
phrases:
  - sum of fourth powers
  - quartic total
keywords: [predefined constraint, arithmetic constraint, sum]
see_also: {sum_ctr: related, sum_cubes_ctr: related, sum_powers5_ctr: related,
  sum_powers6_ctr: related, sum_squares_ctr: related}
