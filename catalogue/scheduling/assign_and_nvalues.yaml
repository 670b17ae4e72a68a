format: 1
purpose: >-
  Item `i` has the value `value[i]` and goes into the bin `bin[i]`. In each bin that is used, the
  number of distinct values stands in the relation `relop` to `limit`.
origin: 'A relative of `assign_and_counts` and `nvalues`, from the catalogue.'
categories: [GenPat]
arguments:
  bin: {type: 'array[int] of var int', doc: the bin of each item, optional: true, absent: nearest}
  value: {type: 'array[int] of var int', doc: the value of each item,
    optional: true, absent: nearest}
  relop: {type: string, doc: the comparison}
  limit: {type: var int, doc: what the count of each bin is compared with}
let: {n: length(bin)}
requires: length(value) = n
formulations:
  items:
    category: GenPat
    doc: In the bin of each item, counts the items that are the first there with their value.
    default: true
    determine:
      first:
        for: i in 1..n
        value: forall(j in 1..i - 1)(bin[j] != bin[i] \/ value[j] != value[i])
    test: forall(i in 1..n)(compare(sum(j in 1..n)(first[j] /\ bin[j] = bin[i]), relop, limit))
  bins:
    category: Logic
    doc: In each bin that is used, counts the values that some item brings.
    explains: true
    test: >-
      forall(t in dom(bin))(exists(i in 1..n)(bin[i] = t)
      -> compare(sum(v in dom(value))(exists(i in 1..n)(bin[i] = t /\ value[i] = v)), relop, limit))
  holders:
    category: Logic
    doc: Counts as `bins` does, but for each value looks only at the items that can have it.
    default: true
    when: >-
      width(value) <= 4 * n /\ width(bin) <= 4 * n
      /\ width(bin) * sum(i in 1..n)(card(dom(value[i]))) <= 4 * n * n
    determine:
      values: '[v | v in dom(value)]'
      holders: '[{i | i in 1..n where v in dom(value[i])} | v in values]'
    test: >-
      forall(t in dom(bin))(compare(0, relop, limit) \/ exists(i in 1..n)(bin[i] = t)
      -> compare(sum(k in 1..length(values))(exists(i in holders[k])(bin[i] = t /\ value[i] =
      values[k])), relop, limit))
size: O(n^2)
examples:
  holds: '[1, 3, 1, 1, 3], [7, 7, 4, 7, 5], "<=", 2'
  fails: '[1, 1, 3], [2, 5, 4], "=", 2'
all_solutions:
  instance: '[1..2, 1..2, 1], [4, 4..5, 5], "<=", 1'
  solutions:
    - '[2, 1, 1], [4, 5, 5], "<=", 1'
    - '[2, 2, 1], [4, 4, 5], "<=", 1'
typical: [n > 1, min(bin) < max(bin), limit > 1, limit < n]
symmetries: [{permute: [bin, value]}, {rename_values: bin}, {rename_values: value}]
properties: [{contractible: [bin, value], when: relop = "<" \/ relop = "<="}]
usage: Limiting the number of colours on a slab, or of products in a lorry.
notes: >-
  A bin that holds no item is not checked. The report's formula needs a value that no item takes;
  these formulations do without one.
phrases:
  - limit the different colours or types in each bin
  - steel mill slab design
  - do not mix products in a container
keywords: [assignment, assignment dimension, number of distinct values, acyclic, bipartite,
  no loop]
see_also: {nvalue: assignment dimension removed, nvalues: assignment dimension removed,
  nvalues_except_0: related, roots: related}
graph_model:
  inputs: ['bin, value', 'bin, value']
  generator: PRODUCT
  arc: bin[i] = bin[j]
  sets:
    successors: gc_nvalues([value[j] | j in successors], relop, limit)
  note: The successors of an item are the items in its bin.
