format: 1
purpose: Where each arc ends, given the successors that each node `may` have.
arguments:
  may: array[int] of set of int
value: '[j | i in index_set(may), j in may[i]]'
