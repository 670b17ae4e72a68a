format: 1
purpose: In lexicographic order, the vector `x` is at least `lower_bound` and at most `upper_bound`.
origin: Beldiceanu and Carlsson (2002).
synonyms: [between]
categories: ['Auto(0,1)']
arguments:
  lower_bound: {type: 'array[int] of int', doc: the least vector allowed, variable: true}
  x: {type: 'array[int] of var int', doc: the vector}
  upper_bound: {type: 'array[int] of int', doc: the greatest vector allowed, variable: true}
let: {n: length(x)}
requires: [length(lower_bound) = n, length(upper_bound) = n]
restrictions: ['gc_lex_lesseq(lower_bound, x)', 'gc_lex_lesseq(x, upper_bound)']
formulations:
  automaton:
    category: Auto(0,1)
    doc: >-
      Remembers which of the two bounds `x` has equalled so far. A letter compares a variable with
      its lower and then its upper bound.
    explains: true
    automaton:
      over: i in 1..n
      letters:
        below_below: x[i] < lower_bound[i] /\ x[i] < upper_bound[i]
        below_at: x[i] < lower_bound[i] /\ x[i] = upper_bound[i]
        below_above: x[i] < lower_bound[i] /\ x[i] > upper_bound[i]
        at_below: x[i] = lower_bound[i] /\ x[i] < upper_bound[i]
        at_at: x[i] = lower_bound[i] /\ x[i] = upper_bound[i]
        at_above: x[i] = lower_bound[i] /\ x[i] > upper_bound[i]
        above_below: x[i] > lower_bound[i] /\ x[i] < upper_bound[i]
        above_at: x[i] > lower_bound[i] /\ x[i] = upper_bound[i]
        above_above: x[i] > lower_bound[i] /\ x[i] > upper_bound[i]
      states:
        on_both: {at_at: on_both, at_below: on_lower, above_at: on_upper, above_below: inside}
        on_lower:
          at_below: on_lower
          at_at: on_lower
          at_above: on_lower
          above_below: inside
          above_at: inside
          above_above: inside
        on_upper:
          below_at: on_upper
          at_at: on_upper
          above_at: on_upper
          below_below: inside
          at_below: inside
          above_below: inside
        inside: {any: inside}
  bounds:
    category: Conj
    doc: Compares the vector with each bound.
    default: true
    test: gc_lex_lesseq(lower_bound, x) /\ gc_lex_lesseq(x, upper_bound)
size: O(n)
examples:
  holds: '[2, 5, 5], [2, 9, 0], [3, 1, 1]'
  fails: '[2, 5], [3, 2], [3, 1]'
all_solutions:
  instance: '[1, 3], [1..3, 1..3], [3, 1]'
  solutions:
    - '[1, 3], [1, 3], [3, 1]'
    - '[1, 3], [2, 1], [3, 1]'
    - '[1, 3], [2, 2], [3, 1]'
    - '[1, 3], [2, 3], [3, 1]'
    - '[1, 3], [3, 1], [3, 1]'
typical: [n > 1, 'gc_lex_lesseq(lower_bound, upper_bound)']
symmetries: [{decrease: lower_bound}, {increase: upper_bound}]
properties: [{suffix_contractible: [lower_bound, x, upper_bound]}]
usage: Keeping a date, given as year, month and day, within a period.
notes: >-
  The catalogue lists both comparisons as restrictions, so the strict form fails on a vector outside
  the bounds, whatever its Boolean.
phrases:
  - a vector between two others in dictionary order
keywords: [order constraint, system of constraints, vector, symmetry, lexicographic order,
  Berge-acyclic constraint network, automaton, automaton without counters,
  reified automaton constraint, arc-consistency]
see_also: {lex_lesseq: part of system of constraints, lex_chain_greater: related,
  lex_chain_greatereq: related, lex_chain_less: related, lex_chain_lesseq: related,
  lex_greater: related, lex_greatereq: related, lex_less: related}
