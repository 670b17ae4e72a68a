format: 1
purpose: >-
  Each value occurs in `x` at least as often as in `y`, so every variable of `y` can have an equal
  variable of `x` to itself.
origin: N. Beldiceanu.
categories: [Sort]
arguments:
  x: {type: 'array[int] of var int', doc: the values on offer, optional: first}
  y: {type: 'array[int] of var int', doc: the values that are used, optional: second}
let: {n: length(x), m: length(y)}
root:
  when: m > 0 /\ width(x ++ y) <= 2 * n
  determine:
    values: '[t | t in dom(x ++ y)]'
    offered: {for: k in 1..length(values), within: 0..n, value: 'sum(i in 1..n)(x[i] = values[k])'}
    taken: {for: k in 1..length(values), within: 0..m, value: 'sum(j in 1..m)(y[j] = values[k])'}
  post: >-
    forall(k in 1..length(values))(taken[k] <= offered[k]) /\ sum(offered) = n /\ sum(taken) = m
formulations:
  sort:
    category: Sort
    doc: Once both are sorted, `y` is a subsequence of `x`.
    determine:
      sorted_x: sort(x)
      sorted_y: sort(y)
      matched:
        doc: How many items of sorted `y` are found among the first i of sorted `x`.
        for: i in 0..n
        within: 0..min(i, m)
        value: >-
          if i = 0 then 0 else matched[i - 1] + (matched[i - 1] < m
          /\ sorted_y[clamp(matched[i - 1] + 1)] = sorted_x[i]) endif
    test: matched[n] = m
  items:
    category: Logic
    doc: The value of each variable of `y` occurs in `x` at least as often as in `y`.
    default: true
    test: forall(j in 1..m)(sum(k in 1..m)(y[k] = y[j]) <= sum(i in 1..n)(x[i] = y[j]))
    measures: unmatched_count(x, y) <= 0
  values:
    category: Logic
    doc: Each value occurs in `x` at least as often as in `y`.
    default: true
    when: width(y) <= 4 * n
    explains: true
    test: forall(t in dom(y))(sum(j in 1..m)(y[j] = t) <= sum(i in 1..n)(x[i] = t))
size: O(n^2)
examples:
  holds: '[3, 8, 3, 5, 6], [3, 6, 3]'
  fails: '[3, 8, 5], [3, 3]'
all_solutions:
  instance: '[1..2, 2..3, 4], [1..2, 2..3]'
  solutions:
    - '[1, 2, 4], [1, 2]'
    - '[1, 3, 4], [1, 3]'
    - '[2, 2, 4], [2, 2]'
    - '[2, 3, 4], [2, 3]'
typical: [m > 1, n > m, min(y) < max(y)]
symmetries: [{permute: x}, {permute: y}, {rename_values: [x, y]}]
properties: [{contractible: y}, {extensible: x}]
usage: Checking that a stock of items covers a list of demands.
phrases:
  - sub-multiset
  - one list is drawn from another
  - supply covers demand
  - spell a word from given letters
keywords: [constraint between two collections of variables, multiset, inclusion,
  sort based reformulation, flow, bipartite matching, arc-consistency, bound-consistency,
  automaton, automaton with array of counters, DFS-bottleneck]
see_also: {used_by_interval: generalisation, used_by_modulo: generalisation,
  used_by_partition: generalisation, same: implied by, uses: implies,
  soft_used_by_var: soft variant, k_used_by: system of constraints}
graph_model:
  inputs: [x, y]
  generator: PRODUCT
  arc: x[i] = y[j]
  properties: nsink = m
  components: nsource >= nsink
