format: 1
purpose: For each node, how many other nodes have it as their successor. It grows with the domains.
arguments:
  succ: array[int] of var int
determine:
  may: possible_successors(succ)
  taken: arcs_taken(succ, may)
value: '[sum(a in entering)(taken[a]) | entering in places_of(arc_heads(may), length(succ))]'
