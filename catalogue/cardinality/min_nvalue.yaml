format: 1
purpose: Of the values that occur in `x`, the least frequent one occurs exactly `minimum` times.
origin: N. Beldiceanu.
categories: [PFD]
arguments:
  minimum: {type: var int, doc: how often the least frequent value occurs}
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
let: {n: length(x)}
restrictions: minimum in 1..n
function: minimum
formulations:
  counts:
    category: PFD
    doc: Counts each value or, on wide domains, the value of each variable.
    determine:
      counts: occurrence_counts(x)
    test: minimum = least_used_count(counts, n)
size: O(n^2)
examples:
  holds: '2, [4, 9, 4, 4, 9]'
  fails: '2, [4, 9, 4]'
all_solutions:
  instance: '2, [1..2, 1..3, 2..3, 1]'
  solutions:
    - '2, [1, 2, 2, 1]'
    - '2, [1, 3, 3, 1]'
    - '2, [2, 1, 2, 1]'
typical: [2 * minimum <= n, min(x) < max(x)]
symmetries: [{permute: x}, {rename_values: x}]
properties: [{determined: minimum}]
usage: Measuring the load of the idlest machine that is in use.
phrases:
  - how often the rarest value occurs
  - size of the smallest group
  - each used value appears at least k times
keywords: [value constraint, counting constraint, assignment, minimum number of occurrences,
  minimum, automaton, automaton with array of counters, equivalence, functional dependency,
  pure functional dependency]
see_also: {among: related, count: related, global_cardinality: related, max_nvalue: related,
  nvalue: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: min_nscc = minimum
  class: equivalence
