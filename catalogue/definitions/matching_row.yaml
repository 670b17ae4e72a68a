format: 1
purpose: Which of the distinct rows of `tuples` equals `x`; one past the last row if none does.
arguments:
  x: array[int] of var int
  tuples: array[int,int] of int
value: first_true([forall(p in 1..length(x))(x[p] = tuples[r, p]) | r in 1..rows(tuples)])
