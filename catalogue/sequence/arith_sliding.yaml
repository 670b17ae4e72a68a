format: 1
purpose: >-
  Every running total of `x`, from the first variable alone to the sum of all, stands in the
  relation `relop` to `value`.
origin: The catalogue.
categories: ['Auto(2,0)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  relop: {type: string, doc: the comparison}
  value: {type: int, doc: what the totals are compared with, variable: true}
let: {n: length(x)}
formulations:
  automaton:
    category: Auto(2,0)
    doc: Keeps the total, and a flag that drops to 0 when a total fails.
    automaton:
      over: i in 1..n
      letters: {passes: 'compare(total + x[i], relop, value)', fails: otherwise}
      counters:
        fine: {start: 1, within: 0..1}
        total: {start: 0, within: i * lb(x)..i * ub(x)}
      states:
        reading:
          passes: {total: 'total + x[i]'}
          fails: {total: 'total + x[i]', fine: 0}
    test: fine = 1
  totals:
    category: GenPat
    doc: Determines the running totals, and compares each.
    default: true
    determine:
      total:
        for: i in 0..n
        within: i * lb(x)..i * ub(x)
        value: if i = 0 then 0 else total[i - 1] + x[i] endif
    test: forall(i in 1..n)(compare(total[i], relop, value))
size: O(n)
reach: 100000000
examples:
  holds: '[2, 1, -3, 4, -1], "<", 5'
  fails: '[2, 3, -4], "<", 5'
all_solutions:
  instance: '[0..2, -1..1, 1..2], "<", 2'
  solutions:
    - '[0, -1, 1], "<", 2'
    - '[0, -1, 2], "<", 2'
    - '[0, 0, 1], "<", 2'
    - '[1, -1, 1], "<", 2'
typical: [n > 1, relop != "=", relop != "!="]
properties:
  - {contractible: x, when: '(relop = "<" \/ relop = "<=") /\ forall(v in x)(v >= 0)'}
  - suffix_contractible: x
usage: Keeping a stock from running out, or from overflowing, at any time.
picture: sequence
phrases:
  - running total or prefix sums stay within a bound
  - cumulative sum
  - inventory or account balance never drops below zero
keywords: [arithmetic constraint, decomposition, sliding sequence constraint, sequence, hypergraph,
  automaton, automaton with counters]
see_also: {sum_ctr: implies, arith: part of system of constraints}
graph_model:
  inputs: x
  generator: PATH_1
  arc: compare(sum(x[i..j]), relop, value)
  properties: narc = n
  note: The published model compares each variable of a prefix with `value`, and not their sum.
