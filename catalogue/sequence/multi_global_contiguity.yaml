format: 1
purpose: >-
  No variable of `x` is negative, and the occurrences of each positive value are next to each other.
  Zeros may lie anywhere between these blocks.
origin: 'A relative of `global_contiguity`, from the catalogue.'
synonyms: [multi_contiguity]
categories: [Conj]
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
restrictions: forall(i in 1..n)(x[i] >= 0)
formulations:
  values:
    category: Conj
    doc: One `global_contiguity` for each positive value.
    default: true
    when: width(x) <= n
    test: forall(t in dom(x) where t > 0)(gc_global_contiguity([bool2int(v = t) | v in x]))
  pairs:
    category: Logic
    doc: Once a block of a positive value ends, that value does not come back.
    default: true
    test: forall(i in 1..n - 2)(x[i] <= 0 \/ x[i] = x[i + 1] \/ forall(j in i + 2..n)(x[i] != x[j]))
size: O(n^2)
examples:
  holds: '[0, 3, 3, 1, 0, 0, 2, 2]'
  fails: '[3, 0, 3]'
all_solutions:
  instance: '[1..2, 0..2, 0..2, 1]'
  solutions:
    - '[1, 1, 1, 1]'
    - '[2, 0, 0, 1]'
    - '[2, 0, 1, 1]'
    - '[2, 1, 1, 1]'
    - '[2, 2, 0, 1]'
    - '[2, 2, 1, 1]'
    - '[2, 2, 2, 1]'
typical: n > 3
symmetries: [{reverse: x}]
properties: [{contractible: x}]
usage: Making each product in one batch, with 0 for an idle period.
picture: sequence
phrases:
  - each value forms one block
  - keep equal items together
  - one campaign for each product
keywords: [predefined constraint, sequence]
see_also: {all_equal: implied by, alldifferent: implied by, alldifferent_except_0: implied by,
  decreasing: implied by, global_contiguity: implied by, increasing: implied by, group: related}
