format: 1
purpose: >-
  Each value `values[k]` is taken by exactly `noccurrence[k]` variables of `x`. Other values may be
  taken freely.
origin: 'Oplobedu, Marcovitch and Tourbier (1989).'
synonyms: [count, distribute, distribution, gcc, card_var_gcc, egcc, extended_global_cardinality]
categories: [PFD]
also_takes: global_cardinality_low_up
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(values) + 1}
  values: {type: 'array[int] of int', doc: the distinct values that are counted}
  noccurrence: {type: 'array[int] of var int', doc: how often each of them is taken}
let: {n: length(x), m: length(values)}
requires:
  - length(noccurrence) = m
  - forall(k, l in 1..m where k < l)(values[k] != values[l])
restrictions: forall(k in 1..m)(noccurrence[k] in 0..n)
root:
  post: >-
    if width(x) <= 100 /\ exists(v in x)(card(dom(v)) < width(v))
    then by_domain(std_global_cardinality(x, values, noccurrence))
    else std_global_cardinality(x, values, noccurrence) endif
  when: n > 0 /\ m > 0 /\ width(x) <= 10000 /\ width(values) <= 10000
array_function:
  result: noccurrence
  like: values
  within: 0..n
  value: '[sum(i in 1..n)(x[i] = values[k]) | k in 1..m]'
  total: true
formulations:
  counts:
    category: PFD
    doc: Counts the variables that take each value, and compares the counts.
    explains: true
    published: >-
      The published decomposition ties a count to `noccurrence[k] = p` where it needs a bound, and
      its rules need every such value at once.
    test: forall(k in 1..m)(noccurrence[k] = sum(i in 1..n)(x[i] = values[k]))
size: O(n^2)
examples:
  holds: '[4, 7, 4, 9, 4], [4, 5, 7], [3, 0, 1]'
  fails: '[4, 7, 4], [4, 7], [1, 1]'
all_solutions:
  instance: '[1..2, 1..3, 2..3], [1, 2], [1..2, 1..2]'
  solutions:
    - '[1, 1, 2], [1, 2], [2, 1]'
    - '[1, 2, 2], [1, 2], [1, 2]'
    - '[1, 2, 3], [1, 2], [1, 1]'
    - '[1, 3, 2], [1, 2], [1, 1]'
    - '[2, 1, 2], [1, 2], [1, 2]'
    - '[2, 1, 3], [1, 2], [1, 1]'
typical: [n > 1, m > 1, n >= m]
symmetries:
  - permute: x
  - permute: [values, noccurrence]
  - rename_values: [x, values]
properties: [{determined: noccurrence}, {contractible: [values, noccurrence]}]
usage: Staffing each shift with the number of people that it needs.
phrases:
  - count the occurrences of each value
  - how many times every value appears
  - histogram or frequency of values
  - exact staff demand for each shift
  - magic sequence
  - tally
  - each value occurs a given number of times
  - required number of people on each shift
  - number of items assigned to each group
  - teams of equal size
  - produce the demanded quantity of each type
known_as: {CPMpy: GlobalCardinalityCount, XCSP3: cardinality}
keywords: [core, value constraint, counting constraint, assignment, functional dependency,
  pure functional dependency, magic series, autoref, Hall interval, bound-consistency, 3-SAT, flow,
  duplicated variables, automaton, automaton with array of counters, DFS-bottleneck,
  system of constraints]
see_also: {global_cardinality_with_costs: cost variant, same_and_global_cardinality: implied by,
  among: part of system of constraints, global_cardinality_no_loop: shift of concept,
  ordered_global_cardinality: shift of concept, symmetric_cardinality: shift of concept,
  symmetric_gcc: shift of concept, open_global_cardinality: soft variant}
graph_model:
  for: k in 1..m
  inputs: x
  generator: SELF
  arc: x[i] = values[k]
  properties: nvertex = noccurrence[k]
