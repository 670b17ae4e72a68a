format: 1
purpose: Each value that occurs in both `x` and `y` occurs equally often in the two.
origin: 'A relative of `same` and `common`, from the catalogue.'
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the first collection}
  y: {type: 'array[int] of var int', doc: the second collection}
let: {n: length(x), m: length(y)}
formulations:
  items:
    category: GenPat
    doc: Counts how often the value of each variable of `x` occurs in either array.
    default: true
    determine:
      in_x:
        for: i in 1..n
        value: sum(u in x)(u = x[i])
      in_y:
        for: i in 1..n
        value: sum(v in y)(v = x[i])
    test: forall(i in 1..n)(in_y[i] = 0 \/ in_y[i] = in_x[i])
  values:
    category: Logic
    doc: Each value is missing from one array, or occurs equally often in both.
    default: true
    when: min(width(x), width(y)) <= 2 * n
    explains: true
    test: >-
      forall(t in dom(x) intersect dom(y))(forall(i in 1..n)(x[i] != t)
      \/ forall(j in 1..m)(y[j] != t) \/ sum(i in 1..n)(x[i] = t) = sum(j in 1..m)(y[j] = t))
size: O(n^2)
examples:
  holds: '[4, 7, 4, 2, 2], [4, 9, 7, 4]'
  fails: '[4, 7, 4], [4, 7]'
all_solutions:
  instance: '[1..2, 1..2, 2], [1..2, 2..3]'
  solutions:
    - '[1, 1, 2], [2, 3]'
    - '[1, 2, 2], [1, 3]'
    - '[1, 2, 2], [2, 2]'
    - '[2, 1, 2], [1, 3]'
    - '[2, 1, 2], [2, 2]'
    - '[2, 2, 2], [1, 3]'
typical: [n > 1, m > 1, min(x) < max(x)]
symmetries: [{swap: [x, y]}, {permute: x}, {permute: y}, {rename_values: [x, y]}]
usage: Two shops that must hold equally many of each product that both sell.
phrases:
  - shared values occur equally often in both lists
keywords: [constraint between two collections of variables, constraint on the intersection]
see_also: {alldifferent_on_intersection: implied by, same: implied by, common: related,
  nvalue_on_intersection: related}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] = y[j]
  components: nsource = nsink
  class: [acyclic, bipartite, no_loop]
