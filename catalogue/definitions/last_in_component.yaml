format: 1
purpose: Whether each node is the greatest of its component, in the undirected graph where `link[i, d]` joins nodes i and i + d.
arguments:
  link: array[int,int] of var bool
let: {n: rows(link), band: columns(link)}
determine:
  joined:
    doc: Whether a path joins i and i + d whose inner nodes are all less than i.
    for: i in 1..n, d in 1..band
    within: bool
    value: >-
      if i + d > n then false
      else link[i, d]
        \/ exists(k in max(1, i + d - band)..i - 1)(joined[k, i - k] /\ joined[k, i + d - k]) endif
value: '[not exists(d in 1..band)(joined[i, d]) | i in 1..n]'
