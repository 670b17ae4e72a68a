format: 1
purpose: All variables of `x` take the same value.
origin: 'A relative of `soft_all_equal_min_ctr`, from the catalogue.'
synonyms: [rel]
categories: [Logic]
arguments:
  x: {type: 'array[int] of var int', doc: the variables that must agree,
    optional: true, absent: nearest}
let: {n: length(x)}
root:
  post: std_all_equal(x)
  when: n > 0
formulations:
  chain:
    category: Logic
    doc: Each variable equals the next.
    default: true
    test: forall(i in 1..n - 1)(x[i] = x[i + 1])
  values:
    category: Logic
    doc: Each value is taken by all variables or by none.
    explains: true
    published: >-
      The published decomposition makes every variable take every value, so two values make it
      unsatisfiable, and its rules may assume their own conclusion.
    test: forall(t in dom(x))(forall(i in 1..n)(x[i] = t) \/ forall(i in 1..n)(x[i] != t))
  bounds:
    category: Logic
    doc: Each threshold is reached by all variables or by none.
    explains: true
    published: >-
      Two of the rules of 2021 are unsound: they conclude that a variable reaches a threshold
      because all others stay below it, and the reverse.
    test: forall(t in dom(x))(forall(i in 1..n)(x[i] >= t) \/ forall(i in 1..n)(x[i] < t))
size: O(n)
examples:
  holds: '[6, 6, 6]'
  fails: '[6, 2, 6]'
all_solutions:
  instance: '[1..4, 2..4, {1, 2, 4}]'
  solutions:
    - '[2, 2, 2]'
    - '[4, 4, 4]'
typical: n > 2
symmetries: [{rename_values: x}]
properties: [{contractible: x, when: n > 1}]
usage: Keeping the tasks of one job on the same machine.
picture: sequence
phrases:
  - all the same
  - identical values
  - everyone agrees
  - constant array
  - keep together in one group
  - must all get the same day, room or value
  - synchronised, start together
known_as: {CPMpy: AllEqual, XCSP3: allEqual}
keywords: [value constraint]
see_also: {nvalue: generalisation, consecutive_values: implies, decreasing: implies,
  increasing: implies, multi_global_contiguity: implies, not_all_equal: negation,
  soft_all_equal_max_var: soft variant, soft_all_equal_min_ctr: soft variant}
graph_model:
  inputs: x
  generator: PATH
  arc: x[i] = x[j]
  properties: n = 0 \/ narc = n - 1
