format: 1
purpose: The sequence `x` ends with exactly `len` equal values. If `x` is empty, `len` is 0.
origin: 'A relative of `stretch_path`, from the catalogue.'
categories: ['Auto(1,2)']
arguments:
  len: {type: var int, doc: the length of the last run}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
restrictions: len in 0..n
function: len
formulations:
  automaton:
    category: Auto(1,2)
    unfold: true
    doc: Counts equal neighbours, and starts again where they differ.
    automaton:
      over: i in 1..n - 1
      letters: {same: 'x[i] = x[i + 1]', different: otherwise}
      counters:
        run: {start: 'min(1, n)', within: 0..i + 1}
      states:
        reading: {same: {run: run + 1}, different: {run: 1}}
    test: len = run
  suffix:
    category: PFD
    doc: Counts the positions from which all values equal the last.
    default: true
    test: len = sum(true_so_far([x[n + 1 - i] = x[n] | i in 1..n]))
size: O(n)
examples:
  holds: '3, [1, 4, 2, 4, 4, 4]'
  fails: '3, [4, 2, 4, 4]'
all_solutions:
  instance: '2..3, [1..2, 1..3, 1..2]'
  solutions:
    - '2, [1, 2, 2]'
    - '2, [2, 1, 1]'
    - '3, [1, 1, 1]'
    - '3, [2, 2, 2]'
typical: [len < n, n > 1]
symmetries: [{rename_values: x}]
properties: [{determined: len}]
usage: Joining a roster to the one after it, where a block of shifts runs across.
picture: sequence
phrases:
  - length of the last run
  - trailing equal values
  - current streak
keywords: [value constraint, counting constraint, sequence, automaton, automaton with counters,
  reverse of a constraint, glue matrix, sliding cyclic(1) constraint network(2),
  functional dependency, pure functional dependency]
see_also: {length_first_sequence: related}
