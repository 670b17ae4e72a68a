format: 1
purpose: >-
  Of the values in `values`, the one that `x` takes most often is taken exactly `atmost` times.
origin: 'A relative of `global_cardinality`, from the catalogue.'
categories: [PFD]
arguments:
  atmost: {type: var int, doc: the greatest number of occurrences}
  x: {type: 'array[int] of var int', doc: the variables,
    optional: true, absent: 'ub([t | t in values]) + 1'}
  values: {type: set of int, doc: the values that are counted}
let: {n: length(x)}
restrictions: atmost in 0..n
function: atmost
formulations:
  counts:
    category: PFD
    doc: Counts each value, and takes the greatest count.
    determine:
      counts: '[sum(v in x)(v = t) | t in values]'
    test: atmost = max([0] ++ counts)
size: O(n)
examples:
  holds: '2, [2, 7, 2, 5, 7, 7], {2, 5}'
  fails: '3, [2, 2, 5], {2, 5}'
all_solutions:
  instance: '1, [1..3, 1..3, 2], {1, 2}'
  solutions:
    - '1, [1, 3, 2], {1, 2}'
    - '1, [3, 1, 2], {1, 2}'
    - '1, [3, 3, 2], {1, 2}'
typical: [atmost > 0, atmost < n, card(values) > 0, n > card(values)]
symmetries:
  - permute: x
  - {replace: x, keeping: if item in values then item else MAXINT endif}
  - rename_values: [x, values]
properties: [{determined: atmost}]
usage: Measuring the load of the busiest worker in an assignment.
notes: >-
  `atmost` is the exact maximum, not just a bound. If `values` is empty, it is 0.
phrases:
  - no listed value is used more than so often
  - count of the busiest listed value
keywords: [value constraint, assignment, at most, automaton, automaton with array of counters,
  acyclic, bipartite, no loop, arc-consistency, functional dependency, pure functional dependency]
see_also: {global_cardinality: generalisation, multi_inter_distance: generalisation,
  among: implied by}
graph_model:
  inputs: [x, values]
  generator: PRODUCT
  arc: x[i] = j
  properties: max_id = atmost
  class: [acyclic, bipartite, no_loop]
