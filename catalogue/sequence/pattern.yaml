format: 1
purpose: >-
  Write down the value of each run of equal values in `x`. Every k consecutive values of that list
  must form a row of `patterns`, which has k columns.
origin: 'Bourdais, Galinier and Pesant (2003).'
categories: ['Auto(0,0)']
arguments:
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
  patterns: {type: 'array[int,int] of int', doc: 'the allowed successions of runs, one row each'}
let: {n: length(x), m: rows(patterns), k: columns(patterns)}
requires: [m > 0, k > 0]
formulations:
  automaton:
    category: Auto(0,0)
    doc: >-
      State p * k + j says that the latest j runs, at most k - 1, are the start of pattern p, or of
      none if p is 0. The letter is 0 within a run, and otherwise numbers the new value.
    determine:
      known: '[t | t in {v | v in flatten(patterns)}]'
      kinds: length(known) + 1
      word:
        doc: The sequence, after a value that differs from its first.
        value: '[if lb(x) > MININT then lb(x) - 1 else x[1] + 1 endif] ++ x'
      extended:
        doc: A pattern that starts with j items of pattern p and then the given value, or 0.
        for: p in 0..m, j in 0..k - 1, v in 1..kinds
        value: >-
          if p = 0 \/ v = kinds then 0 else max([0] ++ [r | r in 1..m where
          patterns[r, j + 1] = known[v] /\ forall(c in 1..j)(patterns[r, c] = patterns[p, c])])
          endif
      shifted:
        doc: A pattern that starts with all but the first item of pattern p, or 0.
        for: p in 1..m
        value: >-
          max([0] ++ [r | r in 1..m where forall(c in 2..k)(patterns[r, c - 1] = patterns[p, c])])
    computed_automaton:
      over: i in 1..n
      read: if word[i] = word[i + 1] then 0 else first_true([word[i + 1] = t | t in known]) endif
      alphabet: 0..kinds
      states: 0..(m + 1) * k - 1
      start: k
      next: >-
        if a = 0 then q
        elseif q mod k < k - 1 then extended[q div k, q mod k, a] * k + q mod k + 1
        elseif extended[q div k, k - 1, a] = 0 then -1
        else shifted[extended[q div k, k - 1, a]] * k + k - 1 endif
      accept: true
    measures: true
size: O(n^2)
examples:
  holds: '[1, 1, 2, 0, 0, 1, 2, 2], [[1, 2, 0], [2, 0, 1], [0, 1, 2]]'
  fails: '[1, 2, 2, 1], [[1, 2, 0], [2, 0, 1]]'
all_solutions:
  instance: '[0..2, 0..2, 1..2], [[0, 1], [1, 2]]'
  solutions:
    - '[0, 0, 1], [[0, 1], [1, 2]]'
    - '[0, 1, 1], [[0, 1], [1, 2]]'
    - '[0, 1, 2], [[0, 1], [1, 2]]'
    - '[1, 1, 1], [[0, 1], [1, 2]]'
    - '[1, 1, 2], [[0, 1], [1, 2]]'
    - '[1, 2, 2], [[0, 1], [1, 2]]'
    - '[2, 2, 2], [[0, 1], [1, 2]]'
typical: [n > 2, min(x) < max(x)]
symmetries: [{permute: patterns}, {rename_values: [x, patterns]}]
properties: [{prefix_contractible: x}, {suffix_contractible: x}]
usage: Saying in which orders blocks of shifts may follow each other.
notes: >-
  A sequence with fewer than k runs always holds, even with values that are in no pattern. To tell
  such values apart, the automaton also reads whether a variable repeats the one before.
picture: sequence
phrases:
  - allowed order of shift types
  - which shift may follow which
  - forbidden successions of blocks
  - nurse rostering
  - no early shift after a late or night shift
  - forward rotation
keywords: [timetabling constraint, sliding sequence constraint, arc-consistency,
  Berge-acyclic constraint network, automaton, automaton without counters,
  reified automaton constraint]
see_also: {group: related, sliding_distribution: related, stretch_circuit: related,
  stretch_path: related, stretch_path_partition: related}
