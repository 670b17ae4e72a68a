format: 1
purpose: The variables of `x` take exactly `nval` distinct values.
origin: Pachet and Roy (1999).
synonyms: [cardinality_on_attributes_values, values]
categories: [PFD]
arguments:
  nval: {type: var int, doc: the number of distinct values}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: nearest}
let: {n: length(x)}
restrictions:
  - nval >= min(1, n)
  - nval <= n
  - nval <= value_range(x)
function: nval
root:
  determine:
    gaps:
      doc: The propagator may see only bounds, so where domains have gaps, values are counted too.
      value: exists(v in x)(card(dom(v)) < width(v))
  post: std_nvalue(nval, x) /\ if gaps then nval = distinct_count(x) else true endif
  when: n > 0 /\ width(x) <= max(4 * n, 100)
  within: 1..n
formulations:
  count:
    category: PFD
    doc: Counts the values in use or, on wide domains, the variables that repeat no earlier one.
    default: true
    determine:
      found: distinct_count(x)
    test: nval = found
  values:
    category: Logic
    doc: Counts the values that some variable takes.
    explains: true
    published: >-
      The published rules need `nval` to equal every number at once, so they cannot fire. These
      count a set of values against a bound of `nval`.
    test: nval = sum(t in dom(x))(exists(i in 1..n)(x[i] = t))
size: O(n^2)
examples:
  holds: '3, [5, 2, 5, 8, 2]'
  fails: '2, [5, 2, 8]'
all_solutions:
  instance: '2, [1..2, 2..3, {1, 3}]'
  solutions:
    - '2, [1, 2, 1]'
    - '2, [1, 3, 1]'
    - '2, [1, 3, 3]'
    - '2, [2, 2, 1]'
    - '2, [2, 2, 3]'
    - '2, [2, 3, 3]'
typical: [nval > 1, nval < n]
symmetries: [{permute: x}, {rename_values: x}]
properties: [{determined: nval}, {contractible: x, when: nval = 1}]
usage: Counting the machines, colours or frequencies that an assignment uses.
phrases:
  - number of distinct values
  - count the unique values
  - how many different colours, bins or machines are used
  - chromatic number in graph colouring
  - count distinct
  - minimise the number of different values used
  - how many kinds or types appear
  - size of the set of values
known_as: {CPMpy: NValue}
keywords: [counting constraint, value partitioning constraint,
  number of distinct equivalence classes, number of distinct values, core, 3-SAT,
  minimum hitting set cardinality, bound-consistency, strongly connected component, domination,
  convex bipartite graph, dominating queens, automaton, automaton with array of counters,
  equivalence, functional dependency, pure functional dependency]
see_also: {assign_and_nvalues: assignment dimension added, nvalues_except_0: soft variant,
  sum_of_weights_of_distinct_values: cost variant, nclass: generalisation,
  nequivalence: generalisation, ninterval: generalisation, npair: generalisation,
  nvalues: generalisation}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: x[i] = x[j]
  properties: nscc = nval
  class: equivalence
