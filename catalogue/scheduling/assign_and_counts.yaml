format: 1
purpose: >-
  Item `i` has the colour `colour[i]` and goes into the bin `bin[i]`. In each bin that is used, the
  number of items with a colour in `colours` stands in the relation `relop` to `limit`.
origin: N. Beldiceanu.
categories: [Logic]
arguments:
  colours: {type: set of int, doc: the colours that count}
  bin: {type: 'array[int] of var int', doc: the bin of each item, optional: true}
  colour: {type: 'array[int] of var int', doc: the colour of each item, optional: true}
  relop: {type: string, doc: the comparison}
  limit: {type: var int, doc: what the count of each bin is compared with}
let: {n: length(bin)}
requires: length(colour) = n
formulations:
  items:
    category: Logic
    doc: Checks the bin of each item.
    default: true
    test: >-
      forall(i in 1..n)(compare(sum(j in 1..n)(bin[j] = bin[i] /\ colour[j] in colours), relop,
      limit))
  bins:
    category: Logic
    doc: Checks each bin that some item is in.
    default: true
    when: width(bin) <= 2 * n
    explains: true
    test: >-
      forall(t in dom(bin))(exists(i in 1..n)(bin[i] = t)
      -> compare(sum(i in 1..n)(bin[i] = t /\ colour[i] in colours), relop, limit))
size: O(n^2)
examples:
  holds: '{2, 5}, [1, 3, 1, 1, 3], [2, 5, 4, 5, 4], "<=", 2'
  fails: '{2}, [1, 1, 3], [2, 2, 4], ">=", 1'
all_solutions:
  instance: '{2}, [1..2, 1..2, 1], [2, 1..2, 2], "<=", 1'
  solutions:
    - '{2}, [2, 1, 1], [2, 1, 2], "<=", 1'
    - '{2}, [2, 2, 1], [2, 1, 2], "<=", 1'
usually_fixed: [colour]
typical: [n > 1, min(bin) < max(bin), limit > 0, limit < n]
symmetries:
  - permute: [bin, colour]
  - rename_values: bin
  - {replace: colour, keeping: item in colours}
properties: [{contractible: [bin, colour], when: relop = "<" \/ relop = "<="}]
usage: Limiting how many items of a special kind share a container.
notes: >-
  A bin that holds no item is not checked. So an added item can break a lower limit by opening a
  bin, although the catalogue calls that case extensible.
phrases:
  - limit the items of some kind in each bin
  - at most k of a type in a group
keywords: [assignment, assignment dimension, coloured, automaton, automaton with array of counters,
  derived collection, acyclic, bipartite, no loop]
see_also: {count: assignment dimension removed, counts: assignment dimension removed}
graph_model:
  inputs: ['bin, colour', 'bin, colour']
  generator: PRODUCT
  arc: bin[i] = bin[j]
  sets:
    successors: compare(sum(j in successors)(colour[j] in colours), relop, limit)
  note: The successors of an item are the items in its bin.
