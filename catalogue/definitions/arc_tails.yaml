format: 1
purpose: Where each arc starts, given the successors that each node `may` have.
arguments:
  may: array[int] of set of int
value: '[i | i in index_set(may), j in may[i]]'
