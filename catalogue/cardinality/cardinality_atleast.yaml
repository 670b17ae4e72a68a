format: 1
purpose: >-
  Of the values in `values`, the one that `x` takes least often is taken exactly `atleast` times.
origin: 'A relative of `global_cardinality`, from the catalogue.'
categories: [PFD]
arguments:
  atleast: {type: var int, doc: the least number of occurrences}
  x: {type: 'array[int] of var int', doc: the variables, optional: true}
  values: {type: set of int, doc: the values that are counted}
let: {n: length(x)}
restrictions: atleast in 0..n
function: atleast
formulations:
  counts:
    category: PFD
    doc: Counts each value, and takes the least count.
    determine:
      counts: '[sum(v in x)(v = t) | t in values]'
    test: atleast = min([n] ++ counts)
size: O(n)
examples:
  holds: '1, [2, 6, 2, 5, 7], {2, 5}'
  fails: '1, [2, 2, 5, 5], {2, 5}'
all_solutions:
  instance: '1, [1..3, 1..3, 2], {1, 2}'
  solutions:
    - '1, [1, 1, 2], {1, 2}'
    - '1, [1, 2, 2], {1, 2}'
    - '1, [1, 3, 2], {1, 2}'
    - '1, [2, 1, 2], {1, 2}'
    - '1, [3, 1, 2], {1, 2}'
typical: [atleast > 0, atleast < n, card(values) > 0, n > card(values)]
symmetries:
  - permute: x
  - {replace: x, keeping: if item in values then item else MAXINT endif}
  - rename_values: [x, values]
properties: [{determined: atleast}]
usage: Measuring the load of the idlest worker in an assignment.
notes: >-
  `atleast` is the exact minimum, not just a bound. If `values` is empty, it is the number of
  variables.
phrases:
  - every listed value is used at least so often
  - count of the rarest listed value
  - minimum coverage
keywords: [value constraint, assignment, functional dependency, pure functional dependency,
  at least, automaton, automaton with array of counters, acyclic, bipartite, no loop,
  arc-consistency]
see_also: {global_cardinality: generalisation}
graph_model:
  inputs: [x, values]
  generator: PRODUCT
  arc: x[i] != j
  properties: max_id = n - atleast
  class: [acyclic, bipartite, no_loop]
  note: >-
    The arcs lead to the values that a variable does not take, so that an unused value stays in the
    graph.
