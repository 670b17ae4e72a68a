format: 1
purpose: >-
  Each value `values[k]` is taken by at least `omin[k]` and at most `omax[k]` variables of `x`.
  Other values are free.
origin: The catalogue.
synonyms: [gcc_low_up, gcc]
categories: [GenPat]
arguments:
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(values) + 1}
  values: {type: 'array[int] of int', doc: the values that are counted}
  omin: {type: 'array[int] of int', doc: the least number of occurrences of each value,
    variable: true}
  omax: {type: 'array[int] of int', doc: the greatest number of occurrences of each value,
    variable: true}
let: {n: length(x), m: length(values)}
requires: [length(omin) = m, length(omax) = m]
root:
  post: std_global_cardinality_low_up(x, values, [max(v, 0) | v in omin], [min(v, n) | v in omax])
  when: >-
    card({v | v in values}) = m /\ forall(k in 1..m)(max(omin[k], 0) <= min(omax[k], n)) /\ n > 0 /\
    m > 0 /\ width(x ++ values) <= 1001
formulations:
  counts:
    category: GenPat
    doc: Counts each value, then tests the counts against their bounds.
    determine:
      counts: {for: k in 1..m, value: 'sum(i in 1..n)(x[i] = values[k])'}
    test: forall(k in 1..m)(counts[k] in omin[k]..omax[k])
size: O(n^2)
examples:
  holds: '[2, 7, 2, 4, 2], [2, 4, 7], [1, 0, 1], [3, 2, 1]'
  fails: '[2, 2, 2], [2, 4], [0, 0], [2, 2]'
all_solutions:
  instance: '[1..3, 1..2, 2..3], [1, 2], [1, 0], [2, 1]'
  solutions:
    - '[1, 1, 2], [1, 2], [1, 0], [2, 1]'
    - '[1, 1, 3], [1, 2], [1, 0], [2, 1]'
    - '[1, 2, 3], [1, 2], [1, 0], [2, 1]'
    - '[2, 1, 3], [1, 2], [1, 0], [2, 1]'
    - '[3, 1, 2], [1, 2], [1, 0], [2, 1]'
    - '[3, 1, 3], [1, 2], [1, 0], [2, 1]'
typical: [m > 1, n > m, min(x) < max(x), 'forall(most in omax)(most in 1..n - 1)']
symmetries:
  - permute: x
  - permute: [values, omin, omax]
  - {replace: x, keeping: if exists(t in values)(t = item) then item else MAXINT endif}
  - decrease: omin
  - increase: omax
  - rename_values: [x, values]
properties: [{contractible: [values, omin, omax]}]
usage: Staffing each shift with neither too few nor too many people.
phrases:
  - minimum and maximum number of occurrences of each value
  - staffing levels or coverage for every shift
  - nurse rostering
  - quota or capacity for each group, room or team
  - each value used between a lower and an upper bound
  - each value at most twice
  - each worker or machine is given between a least and a greatest number of jobs
  - each group, class or table has between a minimum and a maximum number of members
  - every value is used at least once
  - cover the shift requirements of each day
  - at most k people in each slot
  - enough staff on every shift
  - limit how many are assigned to each
known_as: {XCSP3: cardinality}
keywords: [value constraint, counting constraint, assignment, flow, arc-consistency,
  bound-consistency, DFS-bottleneck, entailment]
see_also: {global_cardinality: generalisation, increasing_global_cardinality: implied by,
  same_and_global_cardinality_low_up: implied by,
  global_cardinality_low_up_no_loop: shift of concept,
  open_global_cardinality_low_up: soft variant, alldifferent: specialisation,
  sliding_distribution: system of constraints, open_global_cardinality: related}
graph_model:
  for: k in 1..m
  inputs: x
  generator: SELF
  arc: x[i] = values[k]
  properties:
    - nvertex >= omin[k]
    - nvertex <= omax[k]
