format: 1
purpose: The greatest node of each node's component, in the graph of the arcs to `succ`.
arguments:
  succ: array[int] of var int
determine:
  may: possible_successors(succ)
value: greatest_connected(arc_tails(may), arc_heads(may), arcs_taken(succ, may), length(succ))
