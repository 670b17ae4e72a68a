format: 1
purpose: Whether the sets `succ` hold each of the arcs that they `may` hold.
arguments:
  succ: array[int] of var set of int
  may: array[int] of set of int
value: '[j in succ[i] | i in index_set(may), j in may[i]]'
