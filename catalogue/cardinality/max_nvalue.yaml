format: 1
purpose: Of the values that occur in `x`, the most frequent one occurs exactly `maximum` times.
origin: 'A relative of `nvalue`, from the catalogue.'
categories: [PFD]
arguments:
  maximum: {type: var int, doc: how often the most frequent value occurs}
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
let: {n: length(x)}
restrictions: maximum in 1..n
function: maximum
formulations:
  counts:
    category: PFD
    doc: Counts each value or, on wide domains, the value of each variable.
    determine:
      counts: occurrence_counts(x)
    test: maximum = max([0] ++ counts)
size: O(n^2)
examples:
  holds: '3, [4, 9, 4, 2, 4, 9]'
  fails: '1, [4, 9, 4]'
all_solutions:
  instance: '2, [1..2, 1..3, 2..3, 1]'
  solutions:
    - '2, [1, 2, 2, 1]'
    - '2, [1, 2, 3, 1]'
    - '2, [1, 3, 2, 1]'
    - '2, [1, 3, 3, 1]'
    - '2, [2, 1, 2, 1]'
    - '2, [2, 1, 3, 1]'
    - '2, [2, 2, 3, 1]'
    - '2, [2, 3, 2, 1]'
    - '2, [2, 3, 3, 1]'
typical: [maximum > 1, maximum < n, min(x) < max(x)]
symmetries: [{permute: x}, {rename_values: x}]
properties: [{determined: maximum}]
usage: Measuring the load of the busiest machine.
phrases:
  - frequency of the mode
  - how often the most common value occurs
  - size of the largest group
  - no value appears more than k times
  - most frequent value
keywords: [value constraint, counting constraint, assignment, maximum number of occurrences,
  maximum, automaton, automaton with array of counters, equivalence, functional dependency,
  pure functional dependency]
see_also: {among: related, count: related, global_cardinality: related, min_nvalue: related,
  nvalue: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: max_nscc = maximum
  class: equivalence
