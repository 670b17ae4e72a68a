format: 1
purpose: >-
  The variables of `x` never decrease, and each `values[j]` is taken by at least `omin[j]` and at
  most `omax[j]` of them. Other values may be taken freely.
origin: The catalogue.
synonyms: [increasing_global_cardinality_low_up, increasing_gcc, increasing_gcc_low_up]
categories: ['Auto(0,2)', 'Auto(0,0)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  values: {type: 'array[int] of int', doc: the values that are counted}
  omin: {type: 'array[int] of int', doc: how often each value must be taken, variable: true}
  omax: {type: 'array[int] of int', doc: how often each value may be taken, variable: true}
let: {n: length(x), m: length(values)}
requires: [length(omin) = m, length(omax) = m]
restrictions: gc_increasing(x)
root: gc_global_cardinality_low_up(x, values, omin, omax)
formulations:
  counts:
    category: Logic
    doc: Counts each value. The order is a restriction, so it needs no test.
    default: true
    explains: true
    test: >-
      forall(j in 1..m)(
      sum(i in 1..n)(x[i] = values[j]) >= omin[j] /\ sum(i in 1..n)(x[i] = values[j]) <= omax[j])
  order:
    category: Auto(0,2)
    doc: An automaton checks the order of neighbours, and the counts are tested beside it.
    determine:
      taken: {for: j in 1..m, value: 'sum(i in 1..n)(x[i] = values[j])'}
    automaton:
      over: i in 1..n - 1
      letters: {ordered: 'x[i] <= x[i + 1]'}
      states:
        fine: {ordered: fine}
    test: forall(j in 1..m)(taken[j] in omin[j]..omax[j])
  automaton:
    category: Auto(0,0)
    unfold: true
    when: ub(x) - min([lb(x)] ++ values) < 10000 div ((n + 1) * (m + 1))
    doc: >-
      The state is the last value read and the length of its run. A run may end once it is long
      enough, and no value that is needed may be skipped.
    determine:
      low: min([lb(x)] ++ values)
      end: (max(ub(x), low) - low + 1) * (n + 1)
      last: {for: p in 1..end, value: low + (p - 1) div (n + 1)}
      run: {for: p in 1..end, value: (p - 1) mod (n + 1)}
      needed:
        doc: The least value that is still needed in each state, or one above all values.
        for: p in 1..end
        value: >-
          min([max([ub(x)] ++ values) + 1] ++ [values[j] | j in 1..m
          where values[j] >= last[p] /\ omin[j] > run[p] * (values[j] = last[p])])
      most:
        for: t in lb(x)..ub(x)
        value: min([n] ++ [omax[j] | j in 1..m where values[j] = t])
    computed_automaton:
      over: i in 1..n
      read: x[i]
      alphabet: lb(x)..ub(x)
      states: 1..end
      start: 1
      next: >-
        if a = last[q] /\ run[q] < most[a] then q + 1
        elseif a > last[q] /\ a <= needed[q] /\ most[a] > 0 then (a - low) * (n + 1) + 2
        else 0 endif
      accept: forall(j in 1..m)(needed[q] > values[j] /\ omax[j] >= 0)
size: O(n^2)
examples:
  holds: '[2, 2, 4, 5, 7], [2, 3, 5], [1, 0, 1], [2, 1, 3]'
  fails: ['[2, 2, 2, 5], [2, 5], [1, 1], [2, 3]', '[5, 2], [2, 5], [1, 1], [2, 2]']
all_solutions:
  instance: '[1..3, 1..3, 2..4], [1, 3], [0, 1], [1, 2]'
  solutions:
    - '[1, 2, 3], [1, 3], [0, 1], [1, 2]'
    - '[1, 3, 3], [1, 3], [0, 1], [1, 2]'
    - '[1, 3, 4], [1, 3], [0, 1], [1, 2]'
    - '[2, 2, 3], [1, 3], [0, 1], [1, 2]'
    - '[2, 3, 3], [1, 3], [0, 1], [1, 2]'
    - '[2, 3, 4], [1, 3], [0, 1], [1, 2]'
    - '[3, 3, 4], [1, 3], [0, 1], [1, 2]'
typical: [n > m, m > 1, min(x) < max(x), min(omax) > 0]
symmetries: [{permute: [values, omin, omax]}, {translate: [x, values]}]
usage: Breaking the symmetry of `global_cardinality_low_up` when its variables are interchangeable.
picture: sequence
phrases:
  - sorted values with bounds on their counts
keywords: [value constraint, assignment, Berge-acyclic constraint network, automaton,
  automaton without counters, reified automaton constraint, arc-consistency, order constraint,
  symmetry, matrix symmetry]
see_also: {global_cardinality_low_up: implies, increasing: implies,
  ordered_global_cardinality: related}
graph_model:
  for: k in 1..m
  inputs: x
  generator: SELF
  arc: x[i] = values[k]
  properties: ['nvertex >= omin[k]', 'nvertex <= omax[k]']
