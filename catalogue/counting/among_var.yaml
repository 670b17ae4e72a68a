format: 1
purpose: Exactly `nvar` variables of `x` equal some variable of `values`.
origin: 'A relative of `among`, from the catalogue.'
categories: [PFD]
arguments:
  nvar: {type: var int, doc: how many variables are counted}
  x: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(values) + 1}
  values: {type: 'array[int] of var int', doc: the values that count}
let: {n: length(x), m: length(values)}
restrictions: nvar in 0..n
function: nvar
formulations:
  count:
    category: PFD
    default: true
    doc: Counts the variables that have an equal among the values.
    test: nvar = sum(i in 1..n)(exists(j in 1..m)(x[i] = values[j]))
  values:
    category: PFD
    default: true
    when: width(x) <= 4 * (n + m)
    doc: Determines which numbers are among the values, and looks each variable up.
    determine:
      used: {for: t in lb(x)..ub(x), value: 'exists(j in 1..m)(values[j] = t)'}
    test: nvar = sum(i in 1..n)(used[clamp(x[i])])
size: O(n^2)
examples:
  holds: '3, [4, 9, 2, 4, 5], [2, 4, 8]'
  fails: '1, [4, 9, 4], [4, 4]'
all_solutions:
  instance: '2, [1..2, 2..3, 3], [1..3, 2]'
  solutions:
    - '2, [1, 2, 3], [1, 2]'
    - '2, [1, 2, 3], [3, 2]'
    - '2, [1, 3, 3], [3, 2]'
    - '2, [2, 2, 3], [1, 2]'
    - '2, [2, 2, 3], [2, 2]'
typical: [m > 1, n > m]
symmetries: [{permute: x}, {permute: values}, {rename_values: [x, values]}]
properties: [{determined: nvar}, {contractible: x, when: nvar = 0}]
usage: Counting the customers whose wish is among the products that are chosen.
phrases:
  - count the variables that match a list of other variables
  - set of values is itself unknown
keywords: [counting constraint, acyclic, bipartite, no loop, functional dependency,
  pure functional dependency]
see_also: {among: implied by, common: related}
graph_model:
  inputs: [x, values]
  generator: PRODUCT
  arc: x[i] = values[j]
  properties: nsource = nvar
  class: [acyclic, bipartite, no_loop]
