format: 1
purpose: >-
  The values that `x` takes leave no gap between the least and the greatest. They may be repeated.
origin: 'A relative of `alldifferent_consecutive_values`, from the catalogue.'
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
let: {n: length(x)}
formulations:
  sort:
    category: Sort
    doc: Once sorted, each value is at most one more than the one before.
    default: true
    determine:
      s: sort(x)
    test: forall(i in 1..n - 1)(s[i + 1] <= s[i] + 1)
  values:
    category: Logic
    doc: At most one value in use has no value in use just below it.
    default: true
    when: width(x) <= 4 * n
    explains: true
    test: sum(t in dom(x))(exists(i in 1..n)(x[i] = t) /\ forall(i in 1..n)(x[i] != t - 1)) <= 1
size: O(n^2)
examples:
  holds: '[6, 4, 5, 4, 7]'
  fails: '[6, 4, 4]'
all_solutions:
  instance: '[1..4, 2..4, 2]'
  solutions:
    - '[1, 2, 2]'
    - '[1, 3, 2]'
    - '[2, 2, 2]'
    - '[2, 3, 2]'
    - '[3, 2, 2]'
    - '[3, 3, 2]'
    - '[3, 4, 2]'
    - '[4, 3, 2]'
typical: [n > 1, min(x) < max(x)]
symmetries: [{permute: x}, {translate: x}, {negate: x}]
usage: Using the periods of a day without an idle one in between.
notes: >-
  The report subtracts the wrong way round once. An empty array has no gap, so the constraint holds.
phrases:
  - the values used have no holes
  - no gaps in the numbering
  - used slots are contiguous
keywords: [value constraint, predefined constraint, sort based reformulation]
see_also: {all_equal: implied by, alldifferent_consecutive_values: implied by,
  global_contiguity: implied by}
