format: 1
purpose: >-
  Each node `i` is followed by node `xs[i]`, or by itself if it is not visited. The visited nodes, if
  there are any, form one cycle.
origin: MiniZinc's `subcircuit`; it is not in the catalogue.
categories: [GenPat]
arguments:
  xs: {type: 'array[int] of var int', doc: the successor of each node, position_in: xs}
let: {n: length(xs)}
restrictions: forall(i in 1..n)(xs[i] in 1..n)
root:
  # The standard `subcircuit` loses solutions on the Gecode inside MiniZinc 2.10. So the cycle is
  # opened before one of its nodes, and led through an extra node and all that are not visited.
  determine:
    certain: '[i | i in 1..n where not (i in dom(xs[i]))]'
    anchor: if length(certain) > 0 then certain[1] else first_chosen([xs[i] != i | i in 1..n]) endif
    skipped:
      doc: The last node before k that is not visited, or else the anchor.
      for: k in 1..n + 1
      within: 1..n + 1
      value: if k = 1 then anchor elseif xs[k - 1] = k - 1 then k - 1 else skipped[k - 1] endif
    next:
      for: i in 1..n
      value: if xs[i] = i then skipped[i] elseif xs[i] = anchor then n + 1 else xs[i] endif
  post: gc_alldifferent(xs) /\ gc_circuit(next ++ [skipped[n + 1]])
  when: n > 1
formulations:
  leaders:
    category: GenPat
    doc: The successors are a permutation, and at most one visited node is the least of its cycle.
    determine:
      least: least_reached(xs)
    test: gc_alldifferent(xs) /\ sum(i in 1..n)(xs[i] != i /\ least[i] = i) <= 1
size: O(n^2 log n)
examples:
  holds: ['[4, 2, 1, 3, 5]', '[1, 2, 3]']
  fails: '[2, 1, 4, 3]'
all_solutions:
  instance: '[1..2, 1..3, {1, 3, 4}, 3..4]'
  solutions:
    - '[1, 2, 3, 4]'
    - '[1, 2, 4, 3]'
    - '[2, 1, 3, 4]'
    - '[2, 3, 1, 4]'
typical: [n > 2, 'exists(i in 1..n)(xs[i] = i)', 'exists(i in 1..n)(xs[i] != i)']
symmetries: [{relabel_nodes: xs}]
usage: A tour that may leave out some customers, as in orienteering.
keywords: [graph constraint, circuit, permutation, one_succ]
see_also: {circuit: implied by, proper_circuit: implied by, alldifferent: implies}
