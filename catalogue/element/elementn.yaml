format: 1
purpose: >-
  The variables of `window` equal the consecutive items of `entries` that start at position `index`.
origin: P. Flener.
categories: ['Auto(0,0)']
arguments:
  index: {type: var int, doc: where the window starts, position_in: entries}
  entries: {type: 'array[int] of int', doc: the table}
  window: {type: 'array[int] of var int', doc: the items from that position on}
let: {n: length(entries), m: length(window)}
requires: m > 0
restrictions: index in 1..n - m + 1
formulations:
  lookups:
    category: PFD
    doc: Looks up each variable of the window in the table, shifted by its place in the window.
    default: true
    determine:
      shifted: {for: 'j in 1..m, i in 1..n - m + 1', value: 'entries[i + j - 1]'}
    test: forall(j in 1..m)(window[j] = shifted[j, clamp(index)])
  automaton:
    category: Auto(0,0)
    doc: >-
      Reads the index and then the window. The state is the position of the item that must come
      next.
    determine:
      word: '[index] ++ window'
    computed_automaton:
      over: i in 1..m + 1
      read: word[i]
      alphabet: min([1] ++ entries)..max([n] ++ entries)
      states: 0..n + 1
      start: 0
      next: >-
        if q = 0 then if a in 1..n then a else -1 endif
        elseif q <= n /\ a = entries[clamp(q)] then q + 1 else -1 endif
      accept: q > 0
  positions:
    category: Logic
    doc: If the window starts at some position, each of its variables is the item that it covers.
    explains: true
    test: forall(i in 1..n - m + 1, j in 1..m)(index = i -> window[j] = entries[i + j - 1])
size: O(n^2)
examples:
  holds: '2, [4, 7, 1, 7, 3], [7, 1, 7]'
  fails: '3, [4, 7, 1, 7, 3], [7, 1]'
all_solutions:
  instance: '1..4, [1, 2, 2, 3], [1..2, 1..3]'
  solutions:
    - '1, [1, 2, 2, 3], [1, 2]'
    - '2, [1, 2, 2, 3], [2, 2]'
    - '3, [1, 2, 2, 3], [2, 3]'
typical: [m > 1, min(entries) < max(entries)]
symmetries: [{rename_values: [entries, window]}]
properties: [{determined: window}, {suffix_extensible: entries}]
usage: Reading the prices or capacities of the periods that a task covers, given its start.
phrases:
  - substring or subarray at a variable position
  - a window of an array
  - a word occurs in a sequence
keywords: [data constraint, sliding sequence constraint, table, automaton,
  automaton without counters, reified automaton constraint, Berge-acyclic constraint network,
  arc-consistency]
see_also: {element: related}
