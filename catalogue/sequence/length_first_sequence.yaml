format: 1
purpose: The sequence `x` starts with exactly `len` equal values. If `x` is empty, `len` is 0.
origin: 'A relative of `stretch_path`, from the catalogue.'
categories: ['Auto(1,2)']
arguments:
  len: {type: var int, doc: the length of the first run}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
restrictions: len in 0..n
function: len
formulations:
  automaton:
    category: Auto(1,2)
    unfold: true
    doc: Counts until two neighbours differ.
    automaton:
      over: i in 1..n - 1
      letters: {same: 'x[i] = x[i + 1]', different: otherwise}
      counters:
        run: {start: 'min(1, n)', within: 0..i + 1}
      states:
        inside: {same: {run: run + 1}, different: past}
        past: {any: past}
    test: len = run
  prefix:
    category: PFD
    doc: Counts the positions up to which all values equal the first.
    default: true
    test: len = sum(true_so_far([x[i] = x[1] | i in 1..n]))
size: O(n)
examples:
  holds: '3, [4, 4, 4, 2, 4, 1]'
  fails: '3, [4, 4, 2, 4]'
all_solutions:
  instance: '2..3, [1..2, 1..3, 1..2]'
  solutions:
    - '2, [1, 1, 2]'
    - '2, [2, 2, 1]'
    - '3, [1, 1, 1]'
    - '3, [2, 2, 2]'
typical: [len < n, n > 1]
symmetries: [{rename_values: x}]
properties: [{determined: len}]
usage: Joining a roster to the one before it, where a block of shifts runs across.
picture: sequence
phrases:
  - length of the first run
  - leading equal values
keywords: [value constraint, counting constraint, sequence, automaton, automaton with counters,
  reverse of a constraint, glue matrix, sliding cyclic(1) constraint network(2),
  functional dependency, pure functional dependency]
see_also: {length_last_sequence: related}
