format: 1
purpose: >-
  Some run of zeros in `x` that has other values on both sides is at most `minsize` long. If there
  is no such run, `minsize` must be at least the length of `x`.
origin: The catalogue.
categories: [GenPat]
arguments:
  minsize: {type: int, doc: an upper bound on the length of the shortest inner run of zeros,
    variable: true}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
let: {n: length(x)}
formulations:
  runs:
    category: GenPat
    default: true
    doc: Measures the runs of zeros that touch neither end, and looks for a short one.
    determine:
      zeros: inner_true_runs([v = 0 | v in x])
      run: true_run_lengths(zeros)
      ends: true_run_ends(zeros)
    test: minsize >= n \/ exists(i in 1..n)(ends[i] /\ run[i] <= minsize)
  automaton:
    category: Auto(2,1)
    unfold: true
    doc: Measures each run of zeros after the first other value, until it is too long to count.
    automaton:
      over: i in 1..n
      letters:
        zero: x[i] = 0
        short: x[i] != 0 /\ run > 0 /\ run <= minsize
        other: otherwise
      counters:
        run: {start: 0, within: 0..i}
        found: {start: 0, within: 0..1}
      states:
        start: {zero: start, any: inside}
        inside:
          zero: {run: 'min(run, max(minsize, 0)) + 1'}
          short: {to: done, run: 0, found: 1}
          other: {run: 0}
        done: {any: done}
    test: minsize >= n \/ found = 1
size: O(n)
examples:
  holds: '2, [0, 4, 0, 0, 0, 1, 0, 0, 3]'
  fails: '1, [0, 4, 0, 0, 1]'
all_solutions:
  instance: '1, [0..1, 0..1, 0..1, 0..2]'
  solutions:
    - '1, [0, 1, 0, 1]'
    - '1, [0, 1, 0, 2]'
    - '1, [1, 0, 1, 0]'
    - '1, [1, 0, 1, 1]'
    - '1, [1, 0, 1, 2]'
    - '1, [1, 1, 0, 1]'
    - '1, [1, 1, 0, 2]'
typical: [n > 2, min(x) < max(x), sum(v in x)(v = 0) > 1]
symmetries: [{reverse: x}, {replace: x, keeping: item = 0}, {increase: minsize}]
usage: Finding the shortest pause between two spells of work, where 0 means idle.
notes: >-
  As in the catalogue, `minsize` bounds the shortest run from above, so it does not force long runs.
  To make them all longer than d, negate the call with d less than the length of `x`.
picture: sequence
phrases:
  - shortest gap of zeros between activities
  - shortest idle period or break
keywords: [sequence, joker value, automaton, automaton with counters,
  automaton with same input symbol, alpha-acyclic constraint network(3)]
see_also: {stretch_path: related}
