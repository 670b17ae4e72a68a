format: 1
purpose: The first of the least variables of `xs` is at position `idx`.
origin: MiniZinc's `arg_min` and `minimum_arg`; it is not in the catalogue.
synonyms: [minimum_arg, argmin]
categories: [PFD]
also_as: minimum_arg
arguments:
  xs: {type: 'array[int] of var int', doc: the variables, optional: true}
  idx: {type: var int, doc: the first position of the least value, position_in: xs}
let: {n: length(xs)}
restrictions: idx in 1..n
function: idx
root:
  post: std_minimum_arg(xs, idx)
  # On MiniZinc 2.6.4, the first file needs the second and does not include it.
  include: [arg_min, arg_max]
  when: n > 0 /\ width(xs) <= 100000
  within: 1..n
formulations:
  first:
    category: PFD
    doc: Determines the least value, then the first variable that comes down to it.
    default: true
    determine:
      least: if n = 0 then 0 else min(xs) endif
    test: idx = first_chosen([xs[i] <= least | i in 1..n])
  pairs:
    category: Logic
    doc: The variable at the position lies below those before it, and no later one lies below it.
    explains: true
    test: >-
      forall(i in 1..n)(idx = i ->
        forall(j in 1..i - 1)(xs[j] > xs[i]) /\ forall(j in i + 1..n)(xs[j] >= xs[i]))
size: O(n)
examples:
  holds: '[6, 2, 7, 2, 5], 2'
  fails: '[6, 2, 7, 2], 4'
all_solutions:
  instance: '[2..3, 1..3, 1..2], 1..2'
  solutions:
    - '[2, 1, 1], 2'
    - '[2, 1, 2], 2'
    - '[2, 2, 2], 1'
    - '[2, 3, 2], 1'
    - '[3, 1, 1], 2'
    - '[3, 1, 2], 2'
    - '[3, 2, 2], 2'
typical: [n > 1, min(xs) < max(xs)]
symmetries: [{translate: xs}]
properties: [{determined: idx}]
usage: Sending a job to the machine that is free first, or a customer to the nearest depot.
phrases:
  - index of the minimum
  - position of the smallest value
  - which one is the cheapest or nearest
known_as: {XCSP3: minimumArg}
keywords: [order constraint, minimum, functional dependency]
see_also: {min_index: implies, arg_max: comparison swapped, minimum: related}
