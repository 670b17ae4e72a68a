format: 1
purpose: Whether the subtree of `top` holds all the nodes `inside`, and none of the nodes `outside`.
arguments:
  father: array[int] of var int
  top: int
  inside: set of int
  outside: set of int
let: {n: length(father)}
determine:
  may: possible_successors(father)
  depth: shortest_walks(arc_heads(may), arc_tails(may), arcs_taken(father, may), [v = top | v in 1..n])
value: forall(v in inside)(depth[v] < n) /\ forall(v in outside)(depth[v] = n)
