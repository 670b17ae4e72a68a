format: 1
purpose: Whether `succ` takes each of the arcs that it `may` take.
arguments:
  succ: array[int] of var int
  may: array[int] of set of int
value: '[succ[i] = j | i in index_set(may), j in may[i]]'
