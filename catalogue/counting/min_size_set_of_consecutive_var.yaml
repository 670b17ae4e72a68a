format: 1
purpose: >-
  The values that `x` takes fall into blocks of consecutive integers, with gaps between them. The
  block that holds the fewest variables holds `minimum` of them.
origin: N. Beldiceanu.
categories: [PFD]
arguments:
  minimum: {type: var int, doc: the number of variables in the emptiest block}
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
let: {n: length(x)}
restrictions: minimum in 1..n
function: minimum
formulations:
  blocks:
    category: PFD
    doc: Sorts the values, counts along each block, and takes the lowest count at the end of one.
    determine:
      s: sort(x)
      so_far: block_progress(s)
      ended:
        doc: The size of the block that ends here, or n if none does.
        for: i in 1..n
        value: if i = n then so_far[i] elseif s[i + 1] <= s[i] + 1 then n else so_far[i] endif
    test: minimum = min([n] ++ ended)
size: O(n log^2 n)
examples:
  holds: '2, [3, 8, 2, 9, 3, 4]'
  fails: '2, [3, 2, 7]'
all_solutions:
  instance: '2, [1..3, 3..6, 2, 5]'
  solutions:
    - '2, [1, 4, 2, 5]'
    - '2, [1, 5, 2, 5]'
    - '2, [1, 6, 2, 5]'
    - '2, [2, 4, 2, 5]'
    - '2, [2, 5, 2, 5]'
    - '2, [2, 6, 2, 5]'
    - '2, [3, 5, 2, 5]'
    - '2, [3, 6, 2, 5]'
typical: [minimum > 1, minimum < n]
symmetries: [{permute: x}, {translate: x}, {negate: x}]
properties: [{determined: minimum}]
usage: >-
  Making sure that nobody sits alone in a row, by bounding the smallest party in adjacent seats.
phrases:
  - smallest cluster of adjacent values
keywords: [value constraint, assignment, consecutive values, minimum, functional dependency,
  pure functional dependency]
see_also: {nset_of_consecutive_values: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: abs(x[i] - x[j]) <= 1
  properties: min_nscc = minimum
  class: symmetric
