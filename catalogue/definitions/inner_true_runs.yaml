format: 1
purpose: The `flags`, without the runs of true ones that touch either end.
arguments:
  flags: array[int] of var bool
let: {n: length(flags)}
determine:
  leading: true_so_far(flags)
  trailing: true_so_far([flags[n + 1 - i] | i in 1..n])
value: '[flags[i] /\ not leading[i] /\ not trailing[n + 1 - i] | i in 1..n]'
