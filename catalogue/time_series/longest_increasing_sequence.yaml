format: 1
purpose: >-
  Over a stretch in which it never falls, the sequence `x` rises by at most `l`, and some stretch
  reaches `l`. So `l` is a difference of values, not a number of items.
origin: The catalogue.
synonyms: [size_longest_increasing_sequence]
categories: [PFD]
arguments:
  l: {type: var int, doc: the greatest rise over one stretch}
  x: {type: 'array[int] of var int', doc: the sequence, optional: true, absent: nearest}
let: {n: length(x)}
restrictions: [l >= 0, l < value_range(x)]
function: l
formulations:
  stretches:
    category: PFD
    default: true
    doc: Determines the value at which each item's stretch began, and takes the greatest difference.
    determine:
      began:
        for: i in 1..n
        within: lb(x)..ub(x)
        value: if i = 1 then x[1] elseif x[i - 1] <= x[i] then began[i - 1] else x[i] endif
    test: l = max([0] ++ [x[i] - began[i] | i in 2..n])
  automaton:
    category: Auto(2,2)
    unfold: true
    doc: Keeps the value at which the current stretch began, and the greatest rise so far.
    automaton:
      over: i in 1..n - 1
      letters: {fall: 'x[i] > x[i + 1]', other: otherwise}
      counters:
        began: {start: 'x[clamp(1)]', within: lb(x)..ub(x)}
        best: {start: 0, within: 0..width(x)}
      states:
        reading: {fall: {began: 'x[i + 1]'}, other: {best: 'max(best, x[i + 1] - began)'}}
    test: l = best
size: O(n)
examples:
  holds: '5, [4, 8, 1, 3, 3, 6, 2]'
  fails: '3, [1, 2, 6]'
all_solutions:
  instance: '2..3, [1..2, 1..3, 2..4]'
  solutions:
    - '2, [1, 1, 3]'
    - '2, [1, 2, 3]'
    - '2, [1, 3, 2]'
    - '2, [1, 3, 3]'
    - '2, [2, 1, 3]'
    - '2, [2, 2, 4]'
    - '2, [2, 3, 4]'
    - '3, [1, 1, 4]'
    - '3, [1, 2, 4]'
    - '3, [1, 3, 4]'
    - '3, [2, 1, 4]'
typical: [l > 0, distinct_count(x) > 2]
symmetries: [{translate: x}]
properties: [{determined: l}]
usage: Limiting how far a level may rise in one go.
picture: sequence
phrases:
  - largest total gain in one climb
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  reverse of a constraint, glue matrix, functional dependency, pure functional dependency]
see_also: {longest_decreasing_sequence: related, min_dist_between_inflexion: related}
