format: 1
purpose: Whether the walk along `succ`, which must hold nodes, always comes to a node that is its own successor. It grows with the domains.
arguments:
  succ: array[int] of var int
value: forall(depth in node_depths(succ))(depth < length(succ))
