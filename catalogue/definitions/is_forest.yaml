format: 1
purpose: Whether the walk along `succ` from every node comes to a node that is its own successor.
arguments:
  succ: array[int] of var int
determine:
  top: walk_ends(succ)
value: forall(node in top)(succ[clamp(node)] = node)
