format: 1
purpose: >-
  Each item of `values` but the first may occur in `x` only after the item before it has occurred.
  Other values may occur anywhere.
origin: 'Yat, Chiu, Law, Jimmy and Lee (2004).'
synonyms: [precede, precedence, value_precede_chain]
categories: ['Auto(0,1)']
also_as: value_precede_chain
arguments:
  values: {type: 'array[int] of int', doc: 'the values, in the order in which they may first occur'}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: ub(values) + 1}
let: {n: length(x), m: length(values)}
formulations:
  automaton:
    category: Auto(0,1)
    doc: >-
      Reads the place of each variable in `values`, or 0. The state is how many of the values have
      occurred.
    computed_automaton:
      over: i in 1..n
      read: sum(j in 1..m)(j * (x[i] = values[j]))
      alphabet: 0..m
      states: 0..m
      start: 0
      next: if a <= q + 1 then max(q, a) else -1 endif
      accept: true
  pairs:
    category: Conj
    doc: Each value precedes the next.
    default: true
    test: forall(j in 1..m - 1)(gc_int_value_precede(values[j], values[j + 1], x))
  positions:
    category: Logic
    doc: Wherever one of the values occurs, the value before it occurs earlier.
    explains: true
    test: >-
      forall(j in 2..m, i in 1..n)(
      x[i] = values[j] -> exists(k in 1..i - 1)(x[k] = values[j - 1]))
size: O(n^2)
examples:
  holds: '[1, 2, 3], [1, 1, 2, 7, 1, 3, 2]'
  fails: '[1, 2, 3], [1, 3, 2]'
all_solutions:
  instance: '[1, 2, 3], [1..3, 1..3, 1..3]'
  solutions:
    - '[1, 2, 3], [1, 1, 1]'
    - '[1, 2, 3], [1, 1, 2]'
    - '[1, 2, 3], [1, 2, 1]'
    - '[1, 2, 3], [1, 2, 2]'
    - '[1, 2, 3], [1, 2, 3]'
typical: [m > 1, n > m, min(x) < max(x)]
symmetries:
  - {replace: x, keeping: 'sum(j in 1..m)(j * (item = values[j]))'}
  - rename_values: [values, x]
properties: [{contractible: values}, {suffix_contractible: x}]
usage: Breaking the symmetry between interchangeable colours, bins or machines.
notes: >-
  The catalogue wants distinct `values`. As in MiniZinc's `value_precede_chain`, one that is listed
  twice would have to precede itself, so neither it nor a later one can occur.
picture: sequence
phrases:
  - value symmetry breaking
  - interchangeable values, colours or machines
  - values are first used in a given order
known_as: {CPMpy: Precedence, XCSP3: precedence}
keywords: [order constraint, symmetry, indistinguishable values, value precedence, graph colouring,
  Berge-acyclic constraint network, automaton, automaton without counters,
  reified automaton constraint, arc-consistency]
see_also: {int_value_precede: specialisation}
