format: 1
purpose: >-
  The sum of the squares of the variables of `x` stands in the relation `relop` to `v`. The sum of
  no variables is 0.
origin: Arithmetic constraint.
synonyms: [sum_squares, sum_of_squares, sum_of_squares_ctr]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: 0}
  relop: {type: string, doc: the comparison}
  v: {type: var int, doc: what the sum is compared with}
formulations:
  total:
    category: GenPat
    doc: Determines the sum of the squares, then compares it.
    determine:
      total: sum(item in x)(pow(item, 2))
    test: compare(total, relop, v)
size: O(n)
reach: 10000
examples:
  holds: '[3, -1, 2], "=", 14'
  fails: '[3, -1], "<", 10'
all_solutions:
  instance: '[-2..2, 0..2], "=", 4..5'
  solutions:
    - '[-2, 0], "=", 4'
    - '[-2, 1], "=", 5'
    - '[-1, 2], "=", 5'
    - '[0, 2], "=", 4'
    - '[1, 2], "=", 5'
    - '[2, 0], "=", 4'
    - '[2, 1], "=", 5'
typical: [length(x) > 1, min(x) < max(x), relop != "!="]
symmetries: [{permute: x}, {negate: x}]
properties:
  - contractible: x
    when: relop = "<" \/ relop = "<="
  - extensible: x
    when: relop = ">" \/ relop = ">="
  - determined: v
    when: relop = "="
usage: Balancing loads, since for a given total the sum of squares is least when they are even.
phrases:
  - sum of squares
  - least squares or quadratic penalty
  - variance or standard deviation
  - squared Euclidean norm
keywords: [predefined constraint, arithmetic constraint, sum]
see_also: {sum_ctr: related, sum_cubes_ctr: related, sum_powers4_ctr: related,
  sum_powers5_ctr: related, sum_powers6_ctr: related}
