format: 1
purpose: Where a long walk along `succ` from each node ends. That is on a cycle or, in a forest, at the root.
arguments:
  succ: array[int] of var int
value: row(successor_jumps(succ), log2up(length(succ)) + 1)
