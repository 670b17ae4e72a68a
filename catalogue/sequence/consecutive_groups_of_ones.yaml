format: 1
purpose: >-
  The 0/1 sequence `x` has one run of ones for each item of `group_sizes`, with those lengths and in
  that order.
origin: 'A relative of `group`, from the catalogue.'
categories: ['Auto(0,0)']
arguments:
  group_sizes: {type: 'array[int] of int', doc: the length of each run of ones}
  x: {type: 'array[int] of var int', doc: the sequence of zeros and ones, optional: true}
let: {n: length(x), m: length(group_sizes)}
requires: forall(size in group_sizes)(size >= 1)
restrictions: forall(i in 1..n)(x[i] in 0..1)
formulations:
  automaton:
    category: Auto(0,0)
    doc: >-
      The state is how much has been read of the shortest word that fits, with a zero at each end. A
      zero of that word may repeat.
    determine:
      word: '[0] ++ [bool2int(k <= size) | size in group_sizes, k in 1..size + 1]'
      end: length(word)
    computed_automaton:
      over: i in 1..n
      read: x[i]
      alphabet: 0..1
      states: 1..end
      start: 1
      next: >-
        if q < end /\ word[clamp(q + 1)] = a then q + 1 elseif word[q] + a = 0 then q else 0 endif
      accept: q >= end - 1
size: O(n^2)
examples:
  holds: '[1, 3], [0, 1, 0, 0, 1, 1, 1]'
  fails: '[1, 3], [1, 1, 1, 0, 1]'
all_solutions:
  instance: '[2, 1], [0..1, 0..1, 0..1, 0..1, 0..1]'
  solutions:
    - '[2, 1], [0, 1, 1, 0, 1]'
    - '[2, 1], [1, 1, 0, 0, 1]'
    - '[2, 1], [1, 1, 0, 1, 0]'
typical: n > sum(group_sizes)
symmetries: [{reverse: [x], when: m = 1}]
usage: One row or column of a nonogram.
phrases:
  - nonogram, picross or paint by numbers
  - blocks of ones with given lengths
  - run-length clues
keywords: [Berge-acyclic constraint network, automaton, automaton without counters,
  reified automaton constraint, arc-consistency, logigraphe]
see_also: {group: root concept}
