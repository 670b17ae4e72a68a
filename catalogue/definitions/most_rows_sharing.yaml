format: 1
purpose: >-
  The greatest number of rows of `x` that have `k` values in common, where no row repeats a value.
  It looks at every way to choose `k` columns.
arguments:
  x: array[int,int] of var int
  k: int
let: {n: rows(x), m: columns(x), few: 'min(k, m - k)', base: m - few + 1}
determine:
  codes:
    doc: Each way to choose `few` columns, as a number whose digits never decrease.
    value: >-
      [c | c in 0..pow(base, few) - 1 where forall(t in 1..few - 1)(
      c div pow(base, t - 1) mod base <= c div pow(base, t) mod base)]
  marked:
    doc: The columns to take or, if those are fewer, the columns to leave out.
    for: w in 1..length(codes)
    value: '{t + codes[w] div pow(base, t - 1) mod base | t in 1..few}'
  recurs:
    doc: Whether the value in row i and column p is also in the later row j.
    for: i in 1..n, p in 1..m, j in 1..n
    value: if i < j then exists(q in 1..m)(x[i, p] = x[j, q]) else false endif
value: >-
  1 + max(i in 1..n, w in 1..length(codes))(sum(j in i + 1..n)(
  forall(p in 1..m where p in marked[w] <-> few = k)(recurs[i, p, j])))
