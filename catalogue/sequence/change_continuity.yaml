format: 1
purpose: >-
  A pair of neighbours in `x` is a change if it stands in the relation `relop`, and otherwise a
  continuity. A period is a maximal run of pairs of one kind, and its size is the number of
  variables in it. The other arguments count and measure these; a size is 0 if there is no such
  period.
origin: N. Beldiceanu.
categories: [Conj]
arguments:
  nb_period_change: {type: var int, doc: the number of periods of change}
  nb_period_continuity: {type: var int, doc: the number of periods of continuity}
  min_size_change: {type: var int, doc: the size of the smallest period of change}
  max_size_change: {type: var int, doc: the size of the largest period of change}
  min_size_continuity: {type: var int, doc: the size of the smallest period of continuity}
  max_size_continuity: {type: var int, doc: the size of the largest period of continuity}
  nb_change: {type: var int, doc: the number of changes}
  nb_continuity: {type: var int, doc: the number of continuities}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  relop: {type: string, doc: the comparison between neighbours}
let: {n: length(x)}
restrictions:
  - nb_period_change >= 0
  - nb_period_continuity >= 0
  - min_size_change >= 0
  - max_size_change >= min_size_change
  - min_size_continuity >= 0
  - max_size_continuity >= min_size_continuity
  - nb_change >= 0
  - nb_continuity >= 0
formulations:
  runs:
    category: Conj
    default: true
    doc: >-
      Counts the changes with `change`, and measures the runs of each kind. A run of pairs has one
      more variable than pairs.
    determine:
      changes: '[compare(x[i], relop, x[i + 1]) | i in 1..n - 1]'
      changing: true_run_figures(changes)
      steady: true_run_figures([not each | each in changes])
    test: >-
      nb_change = gc_change(x, relop) /\ nb_change + nb_continuity = max(n - 1, 0)
      /\ nb_period_change = changing[1] /\ nb_period_continuity = steady[1]
      /\ min_size_change = changing[2] + (changing[1] > 0)
      /\ max_size_change = changing[3] + (changing[1] > 0)
      /\ min_size_continuity = steady[2] + (steady[1] > 0)
      /\ max_size_continuity = steady[3] + (steady[1] > 0)
  automaton:
    category: Auto(9,2)
    doc: >-
      Measures the current period of change, or the current pause between two. The least sizes take
      in a period when it ends, so the test adds the last period.
    automaton:
      over: i in 1..n - 1
      letters: {change: 'compare(x[i], relop, x[i + 1])', continuity: otherwise}
      counters:
        changed: {start: 0, within: 0..i}
        periods: {start: 0, within: 0..i}
        size: {start: 0, within: 0..i + 1}
        smallest: {start: n, within: 0..n}
        largest: {start: 0, within: 0..i + 1}
        pauses: {start: 0, within: 0..i}
        pause: {start: 0, within: 0..i + 1}
        shortest: {start: n, within: 0..n}
        longest: {start: 0, within: 0..i + 1}
      states:
        start:
          change: {to: moving, changed: 1, periods: 1, size: 2, largest: 2}
          continuity: {to: resting, pauses: 1, pause: 2, longest: 2}
        moving:
          change: {changed: changed + 1, size: size + 1, largest: 'max(largest, size + 1)'}
          continuity: {to: resting, pauses: pauses + 1, pause: 2, longest: 'max(longest, 2)',
            smallest: 'min(smallest, size)', size: 0}
        resting:
          change: {to: moving, changed: changed + 1, periods: periods + 1, size: 2,
            largest: 'max(largest, 2)', shortest: 'min(shortest, pause)', pause: 0}
          continuity: {pause: pause + 1, longest: 'max(longest, pause + 1)'}
    test: >-
      nb_change = changed /\ nb_continuity = max(n - 1, 0) - changed
      /\ nb_period_change = periods /\ nb_period_continuity = pauses
      /\ max_size_change = largest /\ max_size_continuity = longest
      /\ min_size_change = min(smallest, if size > 0 then size else largest endif)
      /\ min_size_continuity = min(shortest, if pause > 0 then pause else longest endif)
size: O(n)
examples:
  holds: '2, 1, 2, 3, 3, 3, 3, 2, [1, 4, 2, 2, 2, 5], "!="'
  fails: '1, 1, 2, 2, 2, 2, 2, 1, [1, 2, 3, 3], "!="'
all_solutions:
  instance: '1, 1, 2..3, 2..3, 2, 2, 1..2, 1, [1..2, 1..2, 1..2, 2], "!="'
  solutions:
    - '1, 1, 3, 3, 2, 2, 2, 1, [2, 1, 2, 2], "!="'
    - '1, 1, 3, 3, 2, 2, 2, 1, [2, 2, 1, 2], "!="'
typical: [nb_change > 0, nb_continuity > 0, relop = "!="]
symmetries: [{translate: x}]
properties:
  - determined: [nb_period_change, nb_period_continuity, nb_change, nb_continuity]
  - determined: [min_size_change, max_size_change, min_size_continuity, max_size_continuity]
usage: Shaping the steady and the unsteady phases of a roster.
picture: sequence
phrases:
  - lengths and numbers of stable and changing periods
keywords: [timetabling constraint, sequence, run of a permutation, permutation,
  connected component, automaton, automaton with counters, automaton with same input symbol,
  reverse of a constraint, glue matrix, sliding cyclic(1) constraint network(2),
  sliding cyclic(1) constraint network(3), apartition, acyclic, bipartite, no loop,
  functional dependency]
see_also: {group: related, group_skip_isolated_item: related, stretch_path: related}
graph_model:
  - inputs: x
    generator: PATH
    arc: compare(x[i], relop, x[j])
    properties:
      - ncc = nb_period_change
      - min_ncc = min_size_change
      - max_ncc = max_size_change
      - narc = nb_change
    class: [acyclic, bipartite, no_loop]
  - inputs: x
    generator: PATH
    arc: not compare(x[i], relop, x[j])
    properties:
      - ncc = nb_period_continuity
      - min_ncc = min_size_continuity
      - max_ncc = max_size_continuity
      - narc = nb_continuity
    class: [acyclic, bipartite, no_loop]
