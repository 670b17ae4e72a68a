format: 1
purpose: >-
  The variable `v` takes one of the items of `value`. The 0/1 variable of `chosen` at that position
  is 1, and all the others are 0.
origin: Refalo (2000).
synonyms: [domain]
categories: ['Auto(0,2)']
arguments:
  v: {type: var int, doc: the variable, one_of: value}
  chosen: {type: 'array[int] of var int', doc: 'for each value, 1 if `v` takes it and 0 if not'}
  value: {type: 'array[int] of int', doc: the values that `v` may take}
let: {n: length(value)}
requires: [length(chosen) = n, 'forall(i, j in 1..n where i < j)(value[i] != value[j])']
restrictions: forall(i in 1..n)(chosen[i] in 0..1)
function: v
formulations:
  lookup:
    category: GenPat
    doc: Exactly one flag is set, and `v` is the value that it stands for.
    default: reif
    determine:
      place: sum(i in 1..n)(i * (chosen[i] = 1))
    test: v = value[clamp(place)] /\ sum(i in 1..n)(chosen[i] = 1) = 1
  channel:
    category: Logic
    doc: Each flag says whether `v` takes its value, and one flag is set.
    default: [root, imp]
    explains: true
    test: forall(i in 1..n)(chosen[i] = 1 <-> v = value[i]) /\ exists(i in 1..n)(chosen[i] = 1)
  automaton:
    category: Auto(0,2)
    doc: Rejects a flag that disagrees with `v`, and accepts once it has read one that is set.
    automaton:
      over: i in 1..n
      letters:
        taken: chosen[i] = 1 /\ v = value[i]
        passed: chosen[i] = 0 /\ v != value[i]
      states:
        searching: {taken: found, passed: searching}
        found: {passed: found}
      accept: found
size: O(n)
examples:
  holds: '7, [0, 1, 0], [2, 7, 4]'
  fails: ['7, [0, 1, 1], [2, 7, 4]', '5, [0, 0, 0], [2, 7, 4]']
all_solutions:
  instance: '1..4, [0..1, 0..1, 0..1], [4, 1, 2]'
  solutions:
    - '1, [0, 1, 0], [4, 1, 2]'
    - '2, [0, 0, 1], [4, 1, 2]'
    - '4, [1, 0, 0], [4, 1, 2]'
typical: n > 1
symmetries: [{permute: [chosen, value]}, {rename_values: [v, value]}]
properties: [{determined: v}]
usage: Linking an integer variable to the 0/1 variables of a linear model.
notes: The call is false if `v` is none of the listed values, even when all flags are 0.
phrases:
  - one-hot or direct encoding
  - channel an integer to 0/1 indicator variables
  - a Boolean for each value
known_as: {XCSP3: channel, CP-SAT: AddMapDomain}
keywords: [decomposition, channelling constraint, domain channel, Boolean channel,
  linear programming, automaton, automaton without counters, reified automaton constraint,
  centered cyclic(1) constraint network(1), derived collection, arc-consistency]
see_also: {link_set_to_booleans: related, roots: related}
graph_model:
  - inputs: [v, 'chosen, value']
    generator: PRODUCT
    arc: v = value[j] <-> chosen[j] = 1
    properties: narc = n
  - inputs: [v, value]
    generator: PRODUCT
    arc: v = value[j]
    properties: narc = 1
    note: The published model lacks this graph, and so accepts a value that is not listed.
