format: 1
purpose: Whether the paths from `source` that avoid the node `avoided` reach all the nodes `wanted`, and none of the nodes `unwanted`.
arguments:
  succ: array[int] of var set of int
  source: int
  avoided: int
  wanted: var set of int
  unwanted: set of int
let: {n: length(succ)}
determine:
  may: '[targets diff {avoided} | targets in possible_arcs(succ)]'
  distance: >-
    shortest_walks(
      arc_tails(may), arc_heads(may), arcs_held(succ, may), [v = source /\ v != avoided | v in 1..n])
value: >-
  forall(v in ub(wanted) where v in 1..n)(v in wanted -> distance[v] < n)
  /\ forall(v in unwanted)(distance[v] = n)
