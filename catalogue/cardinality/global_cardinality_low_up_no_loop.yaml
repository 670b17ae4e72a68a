format: 1
purpose: >-
  Between `minloop` and `maxloop` variables of `x` are loops, which means that `x[i] = i`. Of the
  other variables, between `omin[k]` and `omax[k]` take the value `values[k]`.
origin: 'A relative of `global_cardinality_low_up` and `tree`, from the catalogue.'
synonyms: [gcc_low_up_no_loop]
categories: [GenPat]
arguments:
  minloop: {type: int, doc: the least number of loops, variable: true}
  maxloop: {type: int, doc: the greatest number of loops, variable: true}
  x: {type: 'array[int] of var int', doc: the successor of each node, position_in: x}
  values: {type: 'array[int] of int', doc: the nodes that are counted, position_in: x}
  omin: {type: 'array[int] of int', doc: the least number of occurrences of each value,
    variable: true}
  omax: {type: 'array[int] of int', doc: the greatest number of occurrences of each value,
    variable: true}
let: {n: length(x), m: length(values)}
requires: [length(omin) = m, length(omax) = m]
formulations:
  counts:
    category: GenPat
    doc: Counts the loops, and each value at all positions but its own, then tests the bounds.
    determine:
      loops: sum(i in 1..n)(x[i] = i)
      counts: {for: k in 1..m, value: 'sum(i in 1..n where i != values[k])(x[i] = values[k])'}
    test: >-
      minloop <= loops /\ loops <= maxloop
      /\ forall(k in 1..m)(omin[k] <= counts[k] /\ counts[k] <= omax[k])
size: O(n^2)
examples:
  holds: '1, 1, [1, 1, 2, 1], [1, 2], [1, 0], [2, 1]'
  fails: '1, 2, [1, 2, 2], [1, 2], [1, 0], [2, 1]'
all_solutions:
  instance: '1, 1, [1..2, 1..3, 1..3], [1, 2], [1, 0], [2, 1]'
  solutions:
    - '1, 1, [1, 1, 1], [1, 2], [1, 0], [2, 1]'
    - '1, 1, [1, 1, 2], [1, 2], [1, 0], [2, 1]'
    - '1, 1, [1, 3, 1], [1, 2], [1, 0], [2, 1]'
    - '1, 1, [2, 1, 3], [1, 2], [1, 0], [2, 1]'
    - '1, 1, [2, 2, 1], [1, 2], [1, 0], [2, 1]'
typical: [m > 1, n > m, min(x) < max(x), 'forall(most in omax)(most in 1..n - 1)']
symmetries:
  - permute: [values, omin, omax]
  - decrease: omin
  - increase: omax
usage: Bounding the number of roots of a forest, and the number of children of each node.
notes: >-
  The catalogue's purpose mixes up two indices. As in its graph model, a variable is left out of the
  counts when it equals its own position.
phrases:
  - bounds on the number of children of each node, roots aside
  - in-degree limits
keywords: [value constraint, flow]
see_also: {global_cardinality_no_loop: generalisation,
  same_and_global_cardinality_low_up: implied by, global_cardinality_low_up: root concept,
  tree: related}
graph_model:
  - for: k in 1..m
    inputs: x
    generator: SELF
    arc: x[i] = values[k] /\ i != values[k]
    properties: ['nvertex >= omin[k]', 'nvertex <= omax[k]']
  - inputs: x
    generator: SELF
    arc: x[i] = i
    properties: [narc >= minloop, narc <= maxloop]
