format: 1
purpose: The variables of `x` whose positions are in the set `s` all take different values.
origin: Hoeve and Regin (2006).
synonyms: [open_alldiff, open_alldistinct, open_distinct]
categories: [Logic]
arguments:
  s: {type: var set of int, doc: the positions that take part, position_in: x}
  x: {type: 'array[int] of var int', doc: the variables}
let: {n: length(x)}
restrictions: s subset 1..n
root:
  when: n > 1 /\ width(x) <= 1000
  determine:
    seen:
      doc: A variable that takes no part stands in with a value of its own.
      value: '[if i in s then x[i] else ub(x) + i endif | i in 1..n]'
  post: by_domain(std_all_different(seen)) /\ card(s) <= card(dom(x))
formulations:
  pairs:
    category: Logic
    doc: Two variables differ if both take part.
    default: true
    test: forall(i, j in 1..n where i < j)(i in s /\ j in s -> x[i] != x[j])
  values:
    category: Logic
    doc: Each value is taken by at most one variable that takes part.
    default: true
    when: width(x) <= n
    explains: true
    test: forall(t in dom(x))(sum(i in 1..n)(i in s /\ x[i] = t) <= 1)
size: O(n^2)
examples:
  holds: '{1, 2, 4}, [6, 3, 6, 8]'
  fails: '{1, 3}, [6, 3, 6]'
all_solutions:
  instance: 'set of 1..3, [4, 4..5, 4]'
  solutions:
    - '{}, [4, 4, 4]'
    - '{}, [4, 5, 4]'
    - '{1}, [4, 4, 4]'
    - '{1}, [4, 5, 4]'
    - '{2}, [4, 4, 4]'
    - '{2}, [4, 5, 4]'
    - '{3}, [4, 4, 4]'
    - '{3}, [4, 5, 4]'
    - '{1, 2}, [4, 5, 4]'
    - '{2, 3}, [4, 5, 4]'
typical: n > 2
symmetries: [{rename_values: x}]
properties: [{suffix_contractible: x}]
usage: Giving different slots to those tasks that end up on one machine.
phrases:
  - all different among the selected variables
  - optional variables are distinct
keywords: [open constraint, soft constraint, value constraint, all different, disequality,
  constraint involving set variables, flow]
see_also: {open_global_cardinality: generalisation, open_global_cardinality_low_up: generalisation,
  alldifferent: hard version, size_max_seq_alldifferent: related,
  size_max_starting_seq_alldifferent: related}
graph_model:
  inputs: x
  generator: CLIQUE
  arc: i in s /\ j in s /\ x[i] = x[j]
  properties: max_nscc <= 1
  class: one_succ
