format: 1
purpose: >-
  The number of variables of `x` that take a value in `values` stands in the relation `relop` to
  `limit`.
origin: 'A relative of `count`, from the catalogue.'
categories: ['Auto(1,1)']
arguments:
  values: {type: set of int, doc: the values that count}
  x: {type: 'array[int] of var int', doc: the variables,
    optional: true, absent: 'ub([t | t in values]) + 1'}
  relop: {type: string, doc: how the count compares with `limit`}
  limit: {type: var int, doc: what the count is compared with}
let: {n: length(x)}
root:
  post: gc_among(limit, x, values)
  when: relop = "="
formulations:
  automaton:
    category: Auto(1,1)
    doc: Reads the variables in turn, and counts those that take one of the values.
    automaton:
      over: i in 1..n
      letters: {hit: 'x[i] in values', miss: otherwise}
      counters:
        hits: {start: 0, within: 0..i}
      states:
        counting: {hit: {hits: hits + 1}, miss: counting}
    test: compare(hits, relop, limit)
  sum:
    category: Logic
    doc: One sum counts the variables that take one of the values.
    default: true
    test: compare(sum(i in 1..n)(x[i] in values), relop, limit)
size: O(n)
examples:
  holds: '{2, 7}, [7, 3, 2, 7, 1], "<=", 3'
  fails: '{2, 7}, [7, 3, 2], "<", 2'
all_solutions:
  instance: '{1, 3}, [1..2, 1..3, 2..3], "=", 2..3'
  solutions:
    - '{1, 3}, [1, 1, 2], "=", 2'
    - '{1, 3}, [1, 1, 3], "=", 3'
    - '{1, 3}, [1, 2, 3], "=", 2'
    - '{1, 3}, [1, 3, 2], "=", 2'
    - '{1, 3}, [1, 3, 3], "=", 3'
    - '{1, 3}, [2, 1, 3], "=", 2'
    - '{1, 3}, [2, 3, 3], "=", 2'
typical: [limit > 0, limit < n, card(values) > 1]
symmetries: [{permute: x}, {rename_values: [values, x]}, {replace: x, keeping: item in values}]
properties:
  - {contractible: x, when: 'relop = "<" \/ relop = "<="'}
  - {extensible: x, when: 'relop = ">" \/ relop = ">="'}
usage: Limiting the shifts of several kinds together, such as all late and night shifts.
phrases:
  - compare with a limit how many variables lie in a set
  - occurrences of several values together
known_as: {XCSP3: count}
keywords: [value constraint, counting constraint, automaton, automaton with counters,
  alpha-acyclic constraint network(2), acyclic, bipartite, no loop, arc-consistency]
see_also: {assign_and_counts: assignment dimension added, count: specialisation, among: related}
graph_model:
  inputs: [x, values]
  generator: PRODUCT
  arc: x[i] = j
  properties: compare(narc, relop, limit)
  class: [acyclic, bipartite, no_loop]
