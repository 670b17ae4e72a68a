format: 1
purpose: >-
  The number of positions `i` at which `x[i]` stands in the relation `compare_relop` to `y[i]`
  stands in the relation `count_relop` to `limit`.
origin: 'A relative of `discrepancy`, from the catalogue.'
categories: [Logic]
arguments:
  x: {type: 'array[int] of var int', doc: the left side of each comparison, optional: true}
  y: {type: 'array[int] of var int', doc: the right side of each comparison, optional: true}
  compare_relop: {type: string, doc: the comparison at each position}
  count_relop: {type: string, doc: how the count compares with `limit`}
  limit: {type: var int, doc: what the count is compared with}
let: {n: length(x)}
requires: length(y) = n
restrictions: limit >= 0
formulations:
  sum:
    category: Logic
    doc: Counts the comparisons that hold.
    test: compare(sum(i in 1..n)(compare(x[i], compare_relop, y[i])), count_relop, limit)
size: O(n)
examples:
  holds: '[4, 2, 7, 5], [4, 3, 7, 1], "=", "<=", 2'
  fails: '[1, 2], [3, 4], "<", "=", 1'
all_solutions:
  instance: '[1..3, 2..3], [2, 2..3], "<", ">=", 1..2'
  solutions:
    - '[1, 2], [2, 2], "<", ">=", 1'
    - '[1, 2], [2, 3], "<", ">=", 1'
    - '[1, 2], [2, 3], "<", ">=", 2'
    - '[1, 3], [2, 2], "<", ">=", 1'
    - '[1, 3], [2, 3], "<", ">=", 1'
    - '[2, 2], [2, 3], "<", ">=", 1'
    - '[3, 2], [2, 3], "<", ">=", 1'
typical: [limit > 0, limit < n, compare_relop = "="]
symmetries: [{permute: [x, y]}, {translate: [x, y]}]
properties:
  - {contractible: [x, y], when: 'count_relop = "<" \/ count_relop = "<="'}
  - {extensible: [x, y], when: 'count_relop = ">" \/ count_relop = ">="'}
usage: Limiting how many jobs end after their due dates.
phrases:
  - count the positions where one array beats or equals another
  - number of late jobs
  - compare two arrays item by item
keywords: [predefined constraint, counting constraint]
see_also: {count: related}
