format: 1
purpose: >-
  A group is a maximal run of two or more variables of `x` with values in `values`. There are
  `ngroup` groups, with sizes from `min_size` to `max_size`. In all, `nval` variables have a value
  in `values`, isolated ones included.
origin: 'A relative of `group`, from the catalogue.'
categories: [Conj]
arguments:
  ngroup: {type: var int, doc: the number of groups}
  min_size: {type: var int, doc: 'the size of the smallest group, or 0 if there is none'}
  max_size: {type: var int, doc: 'the size of the largest group, or 0'}
  nval: {type: var int, doc: the number of variables with a value in `values`}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  values: {type: set of int, doc: the values that make up groups}
let: {n: length(x)}
restrictions:
  - ngroup >= 0
  - 3 * ngroup <= n + 1
  - min_size >= 0
  - min_size != 1
  - max_size >= min_size
  - nval >= max_size
  - nval >= ngroup
  - nval <= n
formulations:
  runs:
    category: Conj
    default: true
    doc: >-
      Counts the members with `among`, and measures the runs of neighbours that are both members.
      Such a run has one more variable than pairs.
    determine:
      pairs: true_run_figures([x[i] in values /\ x[i + 1] in values | i in 1..n - 1])
    test: >-
      gc_among(nval, x, values) /\ ngroup = pairs[1]
      /\ min_size = pairs[2] + (pairs[1] > 0) /\ max_size = pairs[3] + (pairs[1] > 0)
  automaton:
    category: Auto(5,1)
    doc: >-
      A group begins at its second member. The least size takes in a group when it ends, so the
      test adds the last group.
    automaton:
      over: i in 1..n
      letters: {member: 'x[i] in values', other: otherwise}
      counters:
        groups: {start: 0, within: 0..i}
        members: {start: 0, within: 0..i}
        size: {start: 0, within: 0..i}
        smallest: {start: n, within: 0..n}
        largest: {start: 0, within: 0..i}
      states:
        outside: {member: {to: single, members: members + 1}, other: outside}
        single:
          member: {to: inside, groups: groups + 1, members: members + 1, size: 2,
            largest: 'max(largest, 2)'}
          other: outside
        inside:
          member: {members: members + 1, size: size + 1, largest: 'max(largest, size + 1)'}
          other: {to: outside, smallest: 'min(smallest, size)', size: 0}
    test: >-
      ngroup = groups /\ nval = members /\ max_size = largest
      /\ min_size = min(smallest, if size > 0 then size else largest endif)
size: O(n)
examples:
  holds: '2, 2, 3, 6, [2, 4, 5, 4, 1, 2, 2, 4], {2, 4}'
  fails: '2, 2, 2, 3, [2, 4, 5, 4, 1], {2, 4}'
all_solutions:
  instance: '1, 2..3, 2..3, 3, [0..1, 0..1, 0..1, 0..1], {1}'
  solutions:
    - '1, 2, 2, 3, [1, 0, 1, 1], {1}'
    - '1, 2, 2, 3, [1, 1, 0, 1], {1}'
    - '1, 3, 3, 3, [0, 1, 1, 1], {1}'
    - '1, 3, 3, 3, [1, 1, 1, 0], {1}'
typical: [ngroup > 0, nval > max_size, nval < n]
symmetries: [{reverse: x}, {replace: x, keeping: item in values}]
properties: [{determined: [ngroup, min_size, max_size, nval]}]
usage: Bounding the blocks of night shifts in a roster, where a single night is no block.
notes: '`nval` counts isolated variables too, as the purpose and the example in the catalogue do.'
picture: sequence
phrases:
  - blocks of two or more, ignoring single days
  - isolated items
keywords: [timetabling constraint, sequence, strongly connected component, automaton,
  automaton with counters, automaton with same input symbol, reverse of a constraint, glue matrix,
  alpha-acyclic constraint network(2), alpha-acyclic constraint network(3), functional dependency]
see_also: {change_continuity: related, group: related, stretch_path: related}
graph_model:
  - inputs: x
    generator: CHAIN
    arc: x[i] in values /\ x[j] in values
    properties: [nscc = ngroup, min_nscc = min_size, max_nscc = max_size]
    class: symmetric
  - inputs: x
    generator: SELF
    arc: x[i] in values
    properties: nvertex = nval
    note: >-
      The published model counts the vertices of the first graph, which leaves out the isolated
      items that its example counts.
