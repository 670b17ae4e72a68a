format: 1
purpose: >-
  The set `svar` holds exactly those `values[i]` for which `chosen[i]` is 1. The other variables of
  `chosen` are 0.
origin: 'A relative of `domain_constraint`, from the catalogue.'
categories: [Logic]
also_takes: set_indicators
arguments:
  svar: {type: var set of int, doc: the set}
  chosen:
    type: 'array[int] of var int'
    doc: '1 for each value that is in the set, and 0 for the others'
  values: {type: 'array[int] of int', doc: the values that the set may hold}
let: {n: length(values), listed: '{v | v in values}'}
requires: [length(chosen) = n, card(listed) = n]
restrictions: forall(i in 1..n)(chosen[i] in 0..1)
root:
  post: std_link_set_to_booleans(svar, [chosen[i] = 1 | i in 1..n])
  when: n > 0 /\ forall(i in 1..n)(values[i] = i) /\ ub(svar) subset 1..n
formulations:
  members:
    category: Logic
    doc: Each listed value is in the set exactly when it is chosen, and no other value is.
    test: svar subset listed /\ forall(i in 1..n)(values[i] in svar <-> chosen[i] = 1)
size: O(n)
examples:
  holds: '{2, 9}, [1, 0, 1], [2, 5, 9]'
  fails: ['{2}, [1, 1], [2, 5]', '{2, 3}, [1, 0], [2, 5]']
all_solutions:
  instance: 'set of 1..3, [0..1, 0..1, 1], [1, 2, 3]'
  solutions:
    - '{3}, [0, 0, 1], [1, 2, 3]'
    - '{1, 3}, [1, 0, 1], [1, 2, 3]'
    - '{2, 3}, [0, 1, 1], [1, 2, 3]'
    - '{1, 2, 3}, [1, 1, 1], [1, 2, 3]'
typical: [n > 1, min(chosen) < max(chosen)]
symmetries: [{permute: [chosen, values]}, {rename_values: [svar, values]}]
properties: [{determined: svar}, {determined: chosen}]
usage: Using a set in linear constraints.
notes: >-
  The array `values` is read as listing every possible element, so a set that holds another makes
  the call false.
phrases:
  - characteristic vector of a set
  - channel a set to 0/1 flags
  - bitmask
keywords: [decomposition, value constraint, channelling constraint, set channel,
  linear programming, constraint involving set variables, derived collection]
see_also: {alldifferent_between_sets: related, clique: related, domain_constraint: related,
  k_cut: related, path_from_to: related, roots: related, strongly_connected: related,
  symmetric_cardinality: related}
graph_model:
  - inputs: [svar, 'chosen, values']
    generator: PRODUCT
    arc: chosen[j] = 1 <-> values[j] in svar
    properties: narc = n
  - inputs: values
    generator: SELF
    arc: values[i] in svar
    properties: narc = card(svar)
    note: The published model lacks this graph, and so lets `svar` hold a value that is not listed.
