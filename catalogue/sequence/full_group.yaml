format: 1
purpose: >-
  A group is a maximal run of variables of `x` with values in `values`, and a gap is a maximal run
  of the others. Either is full if it touches neither end of `x`. There are `ngroup` full groups
  with `nval` variables in all. Their sizes range from `min_size` to `max_size`, and those of the
  full gaps from `min_dist` to `max_dist`.
origin: 'A relative of `group`, from the catalogue.'
synonyms: [group_without_border]
categories: [PFD]
arguments:
  ngroup: {type: var int, doc: the number of full groups}
  min_size: {type: var int, doc: 'the size of the smallest full group, or 0 if there is none'}
  max_size: {type: var int, doc: 'the size of the largest full group, or 0'}
  min_dist: {type: var int, doc: 'the size of the smallest full gap, or 0 if there is none'}
  max_dist: {type: var int, doc: 'the size of the largest full gap, or 0'}
  nval: {type: var int, doc: the number of variables in full groups}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  values: {type: set of int, doc: the values that make up groups}
let: {n: length(x)}
restrictions:
  - ngroup >= 0
  - min_size >= 0
  - max_size >= min_size
  - min_dist >= 0
  - max_dist >= min_dist
  - max_dist <= n - 2
  - nval >= max_size
  - nval >= ngroup
  - nval <= n - 2
formulations:
  runs:
    category: PFD
    default: true
    doc: Drops the runs at the two ends, and measures the other runs of each kind.
    determine:
      members: 'inner_true_runs([v in values | v in x])'
      groups: true_run_figures(members)
      gaps: true_run_figures(inner_true_runs([not (v in values) | v in x]))
    test: >-
      nval = sum(members) /\ ngroup = groups[1]
      /\ min_size = groups[2] /\ max_size = groups[3] /\ min_dist = gaps[2] /\ max_dist = gaps[3]
  automaton:
    category: Auto(7,1)
    doc: Skips the first run, and records each other run when it ends, which the last never does.
    automaton:
      over: i in 1..n
      letters: {member: 'x[i] in values', other: otherwise}
      counters:
        run: {start: 1, within: 1..n + 1}
        groups: {start: 0, within: 0..i}
        members: {start: 0, within: 0..i}
        smallest: {start: n, within: 0..n}
        largest: {start: 0, within: 0..n}
        narrowest: {start: n, within: 0..n}
        widest: {start: 0, within: 0..n}
      states:
        start: {member: first_group, other: first_gap}
        first_group: {member: first_group, other: outside}
        first_gap: {member: inside, other: first_gap}
        inside:
          member: {run: run + 1}
          other: {to: outside, run: 1, groups: groups + 1, members: members + run,
            smallest: 'min(smallest, run)', largest: 'max(largest, run)'}
        outside:
          member: {to: inside, run: 1, narrowest: 'min(narrowest, run)', widest: 'max(widest, run)'}
          other: {run: run + 1}
    test: >-
      ngroup = groups /\ nval = members /\ max_size = largest /\ max_dist = widest
      /\ min_size = min(smallest, largest) /\ min_dist = min(narrowest, widest)
size: O(n)
examples:
  holds: '2, 1, 2, 1, 3, 3, [2, 5, 4, 2, 1, 7, 5, 4, 1], {2, 4}'
  fails: '2, 1, 1, 1, 1, 2, [2, 5, 4, 5], {2, 4}'
all_solutions:
  instance: '1, 1, 1, 0..1, 0..1, 1, [0..1, 0..1, 0..1, 0..1], {1}'
  solutions:
    - '1, 1, 1, 0, 0, 1, [0, 0, 1, 0], {1}'
    - '1, 1, 1, 0, 0, 1, [0, 1, 0, 0], {1}'
    - '1, 1, 1, 1, 1, 1, [0, 1, 0, 1], {1}'
    - '1, 1, 1, 1, 1, 1, [1, 0, 1, 0], {1}'
typical: [min_size > 0, max_size > min_size, min_dist > 0, max_dist > min_dist, nval > max_size]
symmetries: [{reverse: x}, {replace: x, keeping: item in values}]
properties: [{determined: [ngroup, min_size, max_size, min_dist, max_dist, nval]}]
usage: >-
  Bounding the blocks of working days and of days off in a roster, where those at its ends may go on
  outside it.
picture: sequence
phrases:
  - blocks that touch neither end
  - complete runs and the gaps between them
keywords: [timetabling constraint, sequence, automaton, automaton with counters,
  automaton with same input symbol, reverse of a constraint, glue matrix,
  alpha-acyclic constraint network(2), alpha-acyclic constraint network(3), functional dependency,
  pure functional dependency]
see_also: {group: related}
