format: 1
purpose: >-
  The values that `x` takes fall into blocks of consecutive integers, with gaps between them. The
  block that holds the most variables holds `maximum` of them.
origin: N. Beldiceanu.
categories: [PFD]
arguments:
  maximum: {type: var int, doc: the number of variables in the fullest block}
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
let: {n: length(x)}
restrictions: maximum in 1..n
function: maximum
formulations:
  blocks:
    category: PFD
    default: true
    doc: Sorts the values, counts along each block, and takes the highest count.
    determine:
      s: sort(x)
      so_far: block_progress(s)
    test: maximum = max([0] ++ so_far)
  values:
    category: PFD
    default: true
    when: width(x) <= 4 * n
    doc: Counts each value, and adds the counts up along each block.
    determine:
      low: lb(x)
      high: ub(x)
      taken: {for: t in low..high, value: 'sum(i in 1..n)(x[i] = t)'}
      so_far:
        for: t in low..high
        within: 0..n
        value: taken[t] + if t = low then 0 elseif taken[t] > 0 then so_far[t - 1] else 0 endif
    test: maximum = max([0] ++ [so_far[t] | t in low..high])
size: O(n log^2 n)
examples:
  holds: '4, [3, 8, 2, 9, 3, 4]'
  fails: '2, [3, 2, 3]'
all_solutions:
  instance: '2, [1..4, 2..5, 2]'
  solutions:
    - '2, [1, 4, 2]'
    - '2, [1, 5, 2]'
    - '2, [2, 4, 2]'
    - '2, [2, 5, 2]'
    - '2, [3, 5, 2]'
    - '2, [4, 2, 2]'
    - '2, [4, 4, 2]'
    - '2, [4, 5, 2]'
typical: [maximum < n, min(x) < max(x)]
symmetries: [{permute: x}, {translate: x}, {negate: x}]
properties: [{determined: maximum}]
usage: Finding the largest party of people who sit side by side, given their seat numbers.
phrases:
  - largest cluster of adjacent values
keywords: [value constraint, consecutive values, maximum, functional dependency,
  pure functional dependency]
see_also: {nset_of_consecutive_values: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: abs(x[i] - x[j]) <= 1
  properties: max_nscc = maximum
  class: symmetric
