format: 1
purpose: >-
  For each `i`, if `index[i]` is one of `keys`, then `value[i]` is the item of `entries` that goes
  with that key. For any other positive index, `value[i]` is `fallback`.
origin: 'A relative of `element_sparse`, from the catalogue.'
categories: [Logic]
arguments:
  index: {type: 'array[int] of var int', doc: the keys that are looked up}
  value: {type: 'array[int] of var int', doc: the result for each of them}
  keys: {type: 'array[int] of int', doc: the keys that have an entry}
  entries: {type: 'array[int] of int', doc: the entry for each key}
  fallback: {type: int, doc: the result for all other keys, variable: true}
let: {n: length(index), m: length(keys)}
requires:
  - length(value) = n
  - length(entries) = m
  - forall(j in 1..m)(keys[j] >= 1)
  - forall(j, k in 1..m where j < k)(keys[j] != keys[k])
restrictions: forall(i in 1..n)(index[i] >= 1)
formulations:
  lookup:
    category: PFD
    doc: Determines the entry for each index, then compares it with the value.
    default: true
    test: forall(i in 1..n)(value[i] = keyed_entry(index[i], keys, entries, fallback))
  keys:
    category: Logic
    doc: Each key implies its entry, and any other index implies the fallback.
    explains: true
    test: >-
      forall(i in 1..n, j in 1..m)(index[i] = keys[j] -> value[i] = entries[j])
      /\ forall(i in 1..n)(value[i] = fallback \/ exists(j in 1..m)(index[i] = keys[j]))
size: O(n^2)
examples:
  holds: '[40, 9, 3], [7, 0, 5], [3, 40, 12], [5, 7, 2], 0'
  fails: '[40, 9], [0, 0], [3, 40, 12], [5, 7, 2], 0'
all_solutions:
  instance: '[1..3, 3..4], [{0, 3}, 0..1], [4, 2], [1, 3], 0'
  solutions:
    - '[1, 3], [0, 0], [4, 2], [1, 3], 0'
    - '[1, 4], [0, 1], [4, 2], [1, 3], 0'
    - '[2, 3], [3, 0], [4, 2], [1, 3], 0'
    - '[2, 4], [3, 1], [4, 2], [1, 3], 0'
    - '[3, 3], [0, 0], [4, 2], [1, 3], 0'
    - '[3, 4], [0, 1], [4, 2], [1, 3], 0'
typical: [n > 1, m > 1, min(value) < max(value), min(entries) < max(entries)]
symmetries:
  - permute: [index, value]
  - permute: [keys, entries]
  - rename_values: [value, entries, fallback]
properties: [{determined: value}, {contractible: [index, value]}]
usage: Several look-ups in one large table in which most items are the same.
notes: >-
  The fallback applies only to an index that is not a key, as the catalogue's purpose says and its
  graph model does not.
phrases:
  - many dictionary lookups with a default
keywords: [data constraint, system of constraints, table, shared table, sparse table,
  sparse functional dependency, derived collection, arc-consistency]
see_also: {element_sparse: implied by, elem: related, element: related}
graph_model:
  determine:
    key: keys ++ [0]
    entry: entries ++ [fallback]
  inputs: ['index, value', 'key, entry']
  generator: PRODUCT
  arc: index[i] = key[j] \/ key[j] = 0
  sets:
    successors: value[i] = entry[min(j in successors)(j)]
  note: >-
    The fallback comes last, under the key 0, and the first successor gives the value. The published
    model accepts the fallback for an index that is a key.
