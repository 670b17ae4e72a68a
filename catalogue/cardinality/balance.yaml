format: 1
purpose: >-
  The most frequent value of `x` occurs `balance` times more than the least frequent one. Only
  values that occur are compared.
origin: N. Beldiceanu.
categories: [PFD]
arguments:
  balance: {type: var int, doc: the greatest number of occurrences minus the least}
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
let: {n: length(x)}
restrictions: [balance >= 0, 'balance <= max(0, n - 2)']
function: balance
root:
  when: n > 1 /\ n <= 10000 /\ width(x) <= min(2 * n, 100)
  within: 0..n - 2
  determine:
    counts: occurrence_counts(x)
    most: {within: 1..n, value: max(counts)}
    least: {within: 1..n, value: 'min(each in counts)(each + n * (each = 0))'}
    used:
      doc: The more values are in use, the smaller the largest count can be, and the other way round.
      within: 1..length(counts)
      value: sum(each in counts)(each > 0)
  post: >-
    balance = most - least /\ forall(k in 1..min(n, length(counts)))(
    (used >= k -> k * most <= n + (k - 1) * balance)
    /\ (used <= k -> k * least >= n - (k - 1) * balance))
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
phrases:
  - balanced or fair assignment
  - distribute evenly
  - equal workload for everyone
  - groups of about the same size
  - gap between the most and the least used value
  - load balancing
  - everyone gets about the same number of tasks or shifts
  - share out equally
  - minimise the imbalance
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
