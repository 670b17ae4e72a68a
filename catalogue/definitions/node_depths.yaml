format: 1
purpose: How many steps along `succ` lead from each node to one that is its own successor, or the number of nodes if none do.
arguments:
  succ: array[int] of var int
determine:
  may: possible_successors(succ)
value: >-
  shortest_walks(
    arc_heads(may), arc_tails(may), arcs_taken(succ, may), [succ[i] = i | i in index_set(succ)])
