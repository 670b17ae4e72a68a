format: 1
purpose: >-
  If `index` is one of `keys`, then `value` is the item of `entries` that goes with that key. For
  any other positive index, `value` is `fallback`.
origin: CHIP.
synonyms: [element]
categories: ['Auto(0,2)']
arguments:
  index: {type: var int, doc: the key that is looked up}
  value: {type: var int, doc: the result}
  keys: {type: 'array[int] of int', doc: the keys that have an entry}
  entries: {type: 'array[int] of int', doc: the entry for each key}
  fallback: {type: int, doc: the result for all other keys}
let: {n: length(keys)}
requires:
  - length(entries) = n
  - forall(i in 1..n)(keys[i] >= 1)
  - forall(i, j in 1..n where i < j)(keys[i] != keys[j])
restrictions: index >= 1
function: value
formulations:
  lookup:
    category: PFD
    doc: Determines the entry for the key, then compares it with the value.
    default: true
    determine:
      item: keyed_entry(index, keys, entries, fallback)
    test: value = item
  automaton:
    category: Auto(0,2)
    doc: >-
      Scans the keys, and rejects a wrong entry at the right key. If no key matches, the value must
      be the fallback.
    automaton:
      over: i in 1..n
      letters:
        match: index = keys[i] /\ value = entries[i]
        falls_back: index != keys[i] /\ value = fallback
        other: index != keys[i] /\ value != fallback
      states:
        content: {match: found, falls_back: content, other: searching}
        searching: {match: found, other: searching}
        found: {any: found}
      accept: [content, found]
    test: n > 0 \/ value = fallback
  keys:
    category: Logic
    doc: Each key implies its entry, and any other index implies the fallback.
    explains: true
    test: >-
      forall(i in 1..n)(index = keys[i] -> value = entries[i])
      /\ (value = fallback \/ exists(i in 1..n)(index = keys[i]))
size: O(n)
examples:
  holds: ['40, 7, [3, 40, 12], [5, 7, 2], 0', '9, 0, [3, 40, 12], [5, 7, 2], 0']
  fails: '40, 0, [3, 40, 12], [5, 7, 2], 0'
all_solutions:
  instance: '1..5, 0..3, [4, 2], [1, 3], 0'
  solutions:
    - '1, 0, [4, 2], [1, 3], 0'
    - '2, 3, [4, 2], [1, 3], 0'
    - '3, 0, [4, 2], [1, 3], 0'
    - '4, 1, [4, 2], [1, 3], 0'
    - '5, 0, [4, 2], [1, 3], 0'
typical: [n > 1, min(entries) < max(entries)]
symmetries: [{permute: [keys, entries]}, {rename_values: [value, entries, fallback]}]
properties: [{determined: value}]
usage: Looking up in a large table in which most items are the same.
notes: >-
  The fallback applies only to an index that is not a key, as the catalogue's purpose says and its
  graph model does not.
phrases:
  - dictionary or map lookup with a default
  - sparse array by key
keywords: [array constraint, data constraint, binary constraint, table, sparse table,
  sparse functional dependency, variable indexing, automaton, automaton without counters,
  reified automaton constraint, centered cyclic(2) constraint network(1), derived collection,
  arc-consistency]
see_also: {elements_sparse: implies, elem: related, element: related}
graph_model:
  determine:
    key: keys ++ [0]
    entry: entries ++ [fallback]
  inputs: ['index, value', 'key, entry']
  generator: PRODUCT
  arc: index = key[j] \/ key[j] = 0
  sets:
    successors: value = entry[min(j in successors)(j)]
  note: >-
    The fallback comes last, under the key 0, and the first successor gives the value. The published
    model accepts the fallback for an index that is a key.
