format: 1
purpose: The number of variables of `x` that take `value` stands in the relation `relop` to `limit`.
origin: SICStus Prolog (1995).
synonyms: [occurencemax, occurencemin, occurrence]
categories: ['Auto(1,1)']
arguments:
  value: {type: int, doc: the value that is counted, variable: true}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(value) + 1}
  relop: {type: string, doc: how the count compares with `limit`}
  limit: {type: var int, doc: what the count is compared with}
let: {n: length(x)}
root:
  variable: true
  post: >-
    if relop = "=" then std_count_eq(x, value, limit)
    elseif relop = "!=" then std_count_neq(x, value, limit)
    elseif relop = "<" then std_count_gt(x, value, limit)
    elseif relop = "<=" then std_count_geq(x, value, limit)
    elseif relop = ">" then std_count_lt(x, value, limit) else std_count_leq(x, value, limit) endif
  when: n > 0
formulations:
  automaton:
    category: Auto(1,1)
    doc: Reads the variables in turn, and counts those that take the value.
    automaton:
      over: i in 1..n
      letters: {hit: 'x[i] = value', miss: otherwise}
      counters:
        hits: {start: 0, within: 0..i}
      states:
        counting: {hit: {hits: hits + 1}, miss: counting}
    test: compare(hits, relop, limit)
  sum:
    category: Logic
    doc: One sum counts the variables that take the value.
    default: true
    test: compare(sum(i in 1..n)(x[i] = value), relop, limit)
size: O(n)
examples:
  holds: '7, [7, 3, 7, 7, 1], ">=", 2'
  fails: '7, [7, 3, 7], "<", 2'
all_solutions:
  instance: '2, [1..2, 1..3, 2..3], ">", 1..2'
  solutions:
    - '2, [1, 2, 2], ">", 1'
    - '2, [2, 1, 2], ">", 1'
    - '2, [2, 2, 2], ">", 1'
    - '2, [2, 2, 2], ">", 2'
    - '2, [2, 2, 3], ">", 1'
    - '2, [2, 3, 2], ">", 1'
typical: [limit > 0, limit < n]
symmetries: [{permute: x}, {rename_values: [x, value]}, {replace: x, keeping: item = value}]
properties:
  - {contractible: x, when: 'relop = "<" \/ relop = "<="'}
  - {extensible: x, when: 'relop = ">" \/ relop = ">="'}
usage: Tying the number of tasks on a machine to a capacity that is itself a decision.
notes: >-
  MiniZinc's `count_leq` and its relatives put the limit on the left of the comparison; here the
  count is on the left.
phrases:
  - count the occurrences of a value
  - how many variables equal a given value
  - number of times something appears
  - how many are equal to it
  - frequency of one value
known_as: {CPMpy: Count, XCSP3: count}
keywords: [value constraint, counting constraint, automaton, automaton with counters,
  alpha-acyclic constraint network(2), arc-consistency]
see_also: {assign_and_counts: assignment dimension added, counts: generalisation, arith: related,
  compare_and_count: related, global_cardinality: related, max_nvalue: related, min_nvalue: related}
graph_model:
  inputs: x
  generator: SELF
  arc: x[i] = value
  properties: compare(narc, relop, limit)
