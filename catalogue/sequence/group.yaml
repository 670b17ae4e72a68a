format: 1
purpose: >-
  A group is a maximal run of variables of `x` with values in `values`, and a gap is a maximal run
  of the others. There are `ngroup` groups with `nval` variables in all. Their sizes range from
  `min_size` to `max_size`, and those of the gaps from `min_dist` to `max_dist`.
origin: CHIP.
categories: [Conj]
arguments:
  ngroup: {type: var int, doc: the number of groups}
  min_size: {type: var int, doc: 'the size of the smallest group, or 0 if there is none'}
  max_size: {type: var int, doc: 'the size of the largest group, or 0'}
  min_dist: {type: var int, doc: 'the size of the smallest gap, or 0 if there is none'}
  max_dist: {type: var int, doc: 'the size of the largest gap, or 0'}
  nval: {type: var int, doc: the number of variables in groups}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  values: {type: set of int, doc: the values that make up groups}
let: {n: length(x)}
restrictions:
  - ngroup >= 0
  - min_size >= 0
  - max_size >= min_size
  - min_dist >= 0
  - max_dist >= min_dist
  - max_dist <= n
  - nval >= max_size
  - nval >= ngroup
  - nval <= n
root:
  when: ub(max_size) <= 12 /\ ub(max_dist) <= 12
  determine:
    members: '[v in values | v in x]'
    others: '[not (v in values) | v in x]'
    size_low: max(0, lb(min_size))
    size_high: max(1, ub(max_size))
    dist_low: max(0, lb(min_dist))
    dist_high: max(1, ub(max_dist))
    groups: short_true_run_sizes(members, size_low, size_high, dist_low)
    gaps: short_true_run_sizes(others, dist_low, dist_high, size_low)
    held:
      doc: Each window that is longer than a gap holds some members, which bounds `nval` early.
      value: true_counts(members)
    begun:
      doc: Each window as long as a group and a gap holds a start, which bounds `ngroup` early.
      value: >-
        true_counts([if i = 1 then members[1] else members[i] /\ others[i - 1] endif | i in 1..n])
  post: >-
    true_runs_by_windows(members, size_low, size_high)
    /\ true_runs_by_windows(others, dist_low, dist_high)
    /\ min_size = groups[1] /\ max_size = groups[2] /\ min_dist = gaps[1] /\ max_dist = gaps[2]
    /\ nval = held[n + 1] /\ ngroup = begun[n + 1]
    /\ forall(i in 1..n + 1 - dist_high - size_low)(
    held[i + dist_high + size_low] >= held[i] + size_low)
    /\ forall(i in 1..n + 1 - dist_high - size_high)(begun[i + dist_high + size_high] > begun[i])
formulations:
  runs:
    category: Conj
    default: true
    doc: Counts the members with `among`, and measures the runs of each kind.
    determine:
      members: '[v in values | v in x]'
      groups: true_run_figures(members)
      gaps: true_run_figures([not (v in values) | v in x])
    test: >-
      gc_among(nval, x, values) /\ ngroup = groups[1]
      /\ min_size = groups[2] /\ max_size = groups[3] /\ min_dist = gaps[2] /\ max_dist = gaps[3]
  automaton:
    category: Auto(8,1)
    doc: >-
      Measures the current group or gap. The least sizes take in a run when it ends, so the test
      adds the last run.
    automaton:
      over: i in 1..n
      letters: {member: 'x[i] in values', other: otherwise}
      counters:
        groups: {start: 0, within: 0..i}
        members: {start: 0, within: 0..i}
        size: {start: 0, within: 0..i}
        smallest: {start: n, within: 0..n}
        largest: {start: 0, within: 0..i}
        gap: {start: 0, within: 0..i}
        narrowest: {start: n, within: 0..n}
        widest: {start: 0, within: 0..i}
      states:
        start:
          member: {to: inside, groups: 1, members: 1, size: 1, largest: 1}
          other: {to: outside, gap: 1, widest: 1}
        inside:
          member: {members: members + 1, size: size + 1, largest: 'max(largest, size + 1)'}
          other: {to: outside, smallest: 'min(smallest, size)', size: 0, gap: 1,
            widest: 'max(widest, 1)'}
        outside:
          member: {to: inside, groups: groups + 1, members: members + 1, size: 1,
            largest: 'max(largest, 1)', narrowest: 'min(narrowest, gap)', gap: 0}
          other: {gap: gap + 1, widest: 'max(widest, gap + 1)'}
    test: >-
      ngroup = groups /\ nval = members /\ max_size = largest /\ max_dist = widest
      /\ min_size = min(smallest, if size > 0 then size else largest endif)
      /\ min_dist = min(narrowest, if gap > 0 then gap else widest endif)
size: O(n)
examples:
  holds: '3, 1, 2, 1, 3, 4, [2, 5, 4, 2, 1, 7, 5, 4], {2, 4}'
  fails: '1, 2, 2, 1, 1, 2, [2, 5, 4], {2, 4}'
all_solutions:
  instance: '1..2, 1..2, 1..2, 1, 1, 2, [0..1, 0..1, 0..1], {1}'
  solutions:
    - '1, 2, 2, 1, 1, 2, [0, 1, 1], {1}'
    - '1, 2, 2, 1, 1, 2, [1, 1, 0], {1}'
    - '2, 1, 1, 1, 1, 2, [1, 0, 1], {1}'
typical: [min_size > 0, max_size > min_size, min_dist > 0, max_dist > min_dist, nval > max_size]
symmetries: [{reverse: x}, {replace: x, keeping: item in values}]
properties: [{determined: [ngroup, min_size, max_size, min_dist, max_dist, nval]}]
usage: Bounding the blocks of working days and of days off in a roster.
picture: sequence
phrases:
  - number and length of blocks of working days
  - shortest and longest run and gap
  - count the streaks or spells
  - minimum rest between blocks
  - nurse rostering
  - longest run of ones
  - number of separate periods of work
  - consecutive days off
keywords: [timetabling constraint, sequence, connected component, automaton,
  automaton with counters, automaton with same input symbol, reverse of a constraint, glue matrix,
  alpha-acyclic constraint network(2), alpha-acyclic constraint network(3), vpartition,
  consecutive loops are connected, functional dependency, pure functional dependency]
see_also: {consecutive_groups_of_ones: shift of concept, change_continuity: related,
  full_group: related, global_contiguity: related, group_skip_isolated_item: related,
  multi_global_contiguity: related, pattern: related, stretch_circuit: related}
graph_model:
  - inputs: x
    generator: [PATH, LOOP]
    arc: x[i] in values /\ x[j] in values
    properties: [ncc = ngroup, min_ncc = min_size, max_ncc = max_size, nvertex = nval]
    note: Each connected component is a group.
  - inputs: x
    generator: [PATH, LOOP]
    arc: not (x[i] in values) /\ not (x[j] in values)
    properties: [min_ncc = min_dist, max_ncc = max_dist]
    note: Each connected component is a gap.
