format: 1
purpose: The least node on the walk from each node along `succ`, which must hold nodes. It grows with the domains.
arguments:
  succ: array[int] of var int
let: {n: length(succ)}
determine:
  may: possible_successors(succ)
  mirrored:
    doc: The same with the arcs turned round, and the nodes numbered from the other end.
    value: >-
      greatest_ancestors(
        [n + 1 - j | j in arc_heads(may)], [n + 1 - i | i in arc_tails(may)], arcs_taken(succ, may), n)
value: '[n + 1 - mirrored[n + 1 - i] | i in 1..n]'
