format: 1
purpose: The first of the greatest variables of `xs` is at position `idx`.
origin: MiniZinc's `arg_max` and `maximum_arg`; it is not in the catalogue.
synonyms: [maximum_arg, argmax]
categories: [PFD]
also_as: maximum_arg
arguments:
  xs: {type: 'array[int] of var int', doc: the variables, optional: true}
  idx: {type: var int, doc: the first position of the greatest value, position_in: xs}
let: {n: length(xs)}
restrictions: idx in 1..n
function: idx
root:
  post: std_maximum_arg(xs, idx)
  include: arg_max
  when: n > 0 /\ width(xs) <= 100000
  within: 1..n
formulations:
  first:
    category: PFD
    doc: Determines the greatest value, then the first variable that reaches it.
    default: true
    determine:
      greatest: if n = 0 then 0 else max(xs) endif
    test: idx = first_chosen([xs[i] >= greatest | i in 1..n])
  pairs:
    category: Logic
    doc: The variable at the position beats those before it, and no later one beats it.
    explains: true
    test: >-
      forall(i in 1..n)(idx = i ->
        forall(j in 1..i - 1)(xs[j] < xs[i]) /\ forall(j in i + 1..n)(xs[j] <= xs[i]))
size: O(n)
examples:
  holds: '[3, 8, 2, 8, 5], 2'
  fails: '[3, 8, 2, 8], 4'
all_solutions:
  instance: '[1..2, 1..3, 2..3], 1..2'
  solutions:
    - '[1, 2, 2], 2'
    - '[1, 3, 2], 2'
    - '[1, 3, 3], 2'
    - '[2, 1, 2], 1'
    - '[2, 2, 2], 1'
    - '[2, 3, 2], 2'
    - '[2, 3, 3], 2'
typical: [n > 1, min(xs) < max(xs)]
symmetries: [{translate: xs}]
properties: [{determined: idx}]
usage: Naming the winner of a vote or an auction, where the earlier entry wins a tie.
phrases:
  - index of the maximum
  - position of the largest value
  - which one is the highest
  - the winner
known_as: {XCSP3: maximumArg}
keywords: [order constraint, maximum, functional dependency]
see_also: {max_index: implies, arg_min: comparison swapped, maximum: related}
