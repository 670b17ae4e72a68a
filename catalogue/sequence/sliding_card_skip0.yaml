format: 1
purpose: >-
  Zeros cut the sequence `x` into stretches of other values. In each stretch, at least `atleast` and
  at most `atmost` variables take a value in `values`.
origin: N. Beldiceanu.
categories: ['Auto(3,3)']
arguments:
  atleast: {type: int, doc: the least count in a stretch, variable: true}
  atmost: {type: int, doc: the greatest count in a stretch, variable: true}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true}
  values: {type: set of int, doc: the values that are counted}
let: {n: length(x)}
requires: not (0 in values)
formulations:
  automaton:
    category: Auto(3,3)
    doc: >-
      Keeps the count of the current stretch, and the least and the greatest count of a finished
      one.
    determine:
      ends: true_run_ends([v != 0 | v in x])
    automaton:
      over: i in 1..n
      letters: {last: 'ends[i]', other: otherwise}
      counters:
        fewest: {start: n, within: 0..n}
        most: {start: 0, within: 0..i}
        seen: {start: 0, within: 0..i}
      states:
        reading:
          last:
            fewest: min(fewest, seen + (x[i] in values))
            most: max(most, seen + (x[i] in values))
            seen: 0
          other: {seen: 'seen + (x[i] in values)'}
    test: >-
      (atleast <= fewest /\ most <= atmost) \/ ((atleast > n \/ atmost < 0) /\ forall(v in x)(v =
      0))
  counts:
    category: GenPat
    doc: Counts since the latest zero, and tests the count where a stretch ends.
    default: true
    determine:
      ends: true_run_ends([v != 0 | v in x])
      seen:
        for: i in 0..n
        within: 0..i
        value: if i = 0 then 0 elseif x[i] = 0 then 0 else seen[i - 1] + (x[i] in values) endif
    test: >-
      forall(i in 1..n)(seen[i] <= max(atmost, 0) /\ (ends[i] -> seen[i] >= atleast /\ atmost >= 0))
  stretches:
    category: Auto(1,1)
    unfold: true
    doc: Keeps the count of the current stretch, or -1 between stretches, and rejects a bad one.
    automaton:
      over: i in 1..n
      letters:
        gap: x[i] = 0 /\ (seen < 0 \/ seen >= atleast)
        counted: x[i] in values /\ max(seen, 0) < atmost
        other: x[i] != 0 /\ not (x[i] in values) /\ atmost >= 0
      counters:
        seen: {start: -1, within: -1..i}
      states:
        reading:
          gap: {seen: -1}
          counted: {seen: 'max(seen, 0) + 1'}
          other: {seen: 'max(seen, 0)'}
    test: seen < 0 \/ seen >= atleast
size: O(n)
examples:
  holds: '1, 2, [3, 5, 3, 0, 0, 4, 1], {3, 4}'
  fails: '1, 2, [3, 0, 5], {3, 4}'
all_solutions:
  instance: '1, 1, [0..2, 0..2, 1..2], {1}'
  solutions:
    - '1, 1, [0, 0, 1], {1}'
    - '1, 1, [0, 1, 2], {1}'
    - '1, 1, [0, 2, 1], {1}'
    - '1, 1, [1, 0, 1], {1}'
    - '1, 1, [1, 2, 2], {1}'
    - '1, 1, [2, 1, 2], {1}'
    - '1, 1, [2, 2, 1], {1}'
typical: [card(values) > 0, n > card(values), exists(v in x)(v = 0), atleast > 0 \/ atmost < n]
symmetries:
  - reverse: x
  - decrease: atleast
  - increase: atmost
  - {replace: x, keeping: 2 * (item = 0) + (item in values)}
usage: Bounding the night shifts between two days off.
picture: sequence
phrases:
  - count within each stretch between days off
  - nights in each block of work
keywords: [timetabling constraint, sliding sequence constraint, sequence, automaton,
  automaton with counters, alpha-acyclic constraint network(2)]
see_also: {among_low_up: specialisation, among: related, global_cardinality: related}
graph_model:
  inputs: x
  generator: [PATH, LOOP]
  arc: x[i] != 0 /\ x[j] != 0
  components: sum(k in vertices)(x[k] in values) in atleast..atmost
  note: Each connected component is a stretch.
