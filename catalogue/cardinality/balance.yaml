format: 1
purpose: >-
  The most frequent value of `x` occurs `balance` times more than the least frequent one. Only
  values that occur are compared.
origin: N. Beldiceanu.
categories: [PFD]
arguments:
  balance: {type: var int, doc: the greatest number of occurrences minus the least}
  x: {type: 'array[int] of var int', doc: the variables}
let: {n: length(x)}
restrictions: [balance >= 0, 'balance <= max(0, n - 2)']
function: balance
formulations:
  counts:
    category: PFD
    doc: >-
      Counts each value or, on wide domains, the value of each variable, and subtracts the extremes.
    determine:
      counts: occurrence_counts(x)
    test: balance = max([0] ++ counts) - least_used_count(counts, n)
size: O(n^2)
examples:
  holds: '2, [4, 9, 4, 2, 4, 9]'
  fails: '1, [4, 9, 4, 9]'
all_solutions:
  instance: '1..2, [1..2, 1..3, 2, 2]'
  solutions:
    - '1, [1, 3, 2, 2]'
    - '2, [1, 2, 2, 2]'
    - '2, [2, 1, 2, 2]'
    - '2, [2, 3, 2, 2]'
typical: [n > 2, balance <= 2 + n div 10]
symmetries: [{permute: x}, {rename_values: x}]
properties: [{determined: balance}]
usage: Sharing tasks evenly among the workers who get any.
keywords: [value constraint, assignment, balanced assignment, automaton,
  automaton with array of counters, equivalence, functional dependency, pure functional dependency]
see_also: {balance_interval: generalisation, balance_modulo: generalisation,
  balance_partition: generalisation, soft_all_equal_min_ctr: implies,
  equilibrium: shift of concept, balance_cycle: related, balance_path: related,
  balance_tree: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: range_nscc = balance
  class: equivalence
