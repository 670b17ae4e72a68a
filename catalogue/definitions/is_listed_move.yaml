format: 1
purpose: Whether these four values are one of the moves that `entries` lists, four by four.
arguments:
  before: var int
  letter: var int
  after: var int
  cost: var int
  entries: array[int] of int
determine:
  moves: {for: 'r in 1..length(entries) div 4, k in 1..4', value: 'entries[4 * (r - 1) + k]'}
value: length(entries) > 0 /\ gc_in_relation([before, letter, after, cost], moves)
