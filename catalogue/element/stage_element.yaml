format: 1
purpose: >-
  The variable `value` is a step function of `index`. Stage `i` runs from `low[i]` to `up[i]` and
  has the value `entries[i]`. Each stage starts right after the one before, and `index` lies in one
  of them.
origin: The catalogue.
synonyms: [stage_elem, stage_elt]
categories: [PFD, 'Auto(0,2)']
arguments:
  index: {type: var int, doc: the argument of the function}
  value: {type: var int, doc: the value of the function, one_of: entries}
  low: {type: 'array[int] of int', doc: where each stage starts}
  up: {type: 'array[int] of int', doc: where each stage ends}
  entries: {type: 'array[int] of int', doc: the value on each stage}
let: {n: length(entries)}
requires:
  - n > 0
  - length(low) = n
  - length(up) = n
  - forall(i in 1..n)(low[i] <= up[i])
  - forall(i in 1..n - 1)(up[i] + 1 = low[i + 1])
function: value
formulations:
  lookup:
    category: PFD
    doc: Determines the stage by counting those that end before the index, then compares its value.
    default: true
    determine:
      stage: 1 + sum(i in 1..n - 1)(index > up[i])
    test: value = entries[clamp(stage)] /\ index >= low[1] /\ index <= up[n]
  automaton:
    category: Auto(0,2)
    doc: Scans the stages until one holds the index and has the value.
    automaton:
      over: i in 1..n
      letters: {match: 'index >= low[i] /\ index <= up[i] /\ value = entries[i]', other: otherwise}
      states:
        searching: {match: found, other: searching}
        found: {any: found}
      accept: found
  stages:
    category: Logic
    doc: The index lies in some stage, and each stage implies its value.
    explains: true
    test: >-
      index >= low[1] /\ index <= up[n]
      /\ forall(i in 1..n)(index >= low[i] /\ index <= up[i] -> value = entries[i])
size: O(n)
examples:
  holds: '12, 4, [0, 10, 50], [9, 49, 99], [5, 4, 3]'
  fails: ['9, 4, [0, 10], [9, 49], [5, 4]', '50, 4, [0, 10], [9, 49], [5, 4]']
all_solutions:
  instance: '0..6, 3..5, [1, 3, 4], [2, 3, 5], [5, 3, 4]'
  solutions:
    - '1, 5, [1, 3, 4], [2, 3, 5], [5, 3, 4]'
    - '2, 5, [1, 3, 4], [2, 3, 5], [5, 3, 4]'
    - '3, 3, [1, 3, 4], [2, 3, 5], [5, 3, 4]'
    - '4, 4, [1, 3, 4], [2, 3, 5], [5, 3, 4]'
    - '5, 4, [1, 3, 4], [2, 3, 5], [5, 3, 4]'
typical: [n > 1, min(entries) < max(entries), 'forall(i in 1..n)(low[i] < up[i])']
symmetries: [{rename_values: [value, entries]}, {translate: [index, low, up]}]
properties: [{determined: value}]
usage: Tariffs and discounts that change at thresholds.
notes: >-
  Stages that do not abut are an error in the data. Two stages may share a value, although the
  catalogue writes an equivalence between the stage and its value.
phrases:
  - step function
  - piecewise constant cost
  - price bands, tiers or tax brackets
  - lookup by interval
keywords: [data constraint, binary constraint, table, functional dependency,
  pure functional dependency, automaton, automaton without counters, reified automaton constraint,
  centered cyclic(2) constraint network(1), arc-consistency]
see_also: {elem: related, element: related}
graph_model:
  inputs: ['index, value', 'low, up, entries']
  generator: PRODUCT
  arc: low[j] <= index /\ index <= up[j] /\ value = entries[j]
  properties: narc = 1
  note: The catalogue has a second graph, for what is a requirement on the stages here.
