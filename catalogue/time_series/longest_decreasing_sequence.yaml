format: 1
purpose: >-
  Over a stretch in which it never rises, the sequence `x` falls by at most `l`, and some stretch
  reaches `l`. So `l` is a difference of values, not a number of items.
origin: The catalogue.
synonyms: [size_longest_decreasing_sequence]
categories: [PFD]
arguments:
  l: {type: var int, doc: the greatest fall over one stretch}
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
        value: if i = 1 then x[1] elseif x[i - 1] >= x[i] then began[i - 1] else x[i] endif
    test: l = max([0] ++ [began[i] - x[i] | i in 2..n])
  automaton:
    category: Auto(2,2)
    unfold: true
    doc: Keeps the value at which the current stretch began, and the greatest fall so far.
    automaton:
      over: i in 1..n - 1
      letters: {rise: 'x[i] < x[i + 1]', other: otherwise}
      counters:
        began: {start: 'x[clamp(1)]', within: lb(x)..ub(x)}
        best: {start: 0, within: 0..width(x)}
      states:
        reading: {rise: {began: 'x[i + 1]'}, other: {best: 'max(best, began - x[i + 1])'}}
    test: l = best
size: O(n)
examples:
  holds: '5, [5, 1, 8, 6, 6, 3, 7]'
  fails: '3, [8, 7, 3]'
all_solutions:
  instance: '2..3, [7..8, 6..8, 5..7]'
  solutions:
    - '2, [7, 6, 5]'
    - '2, [7, 7, 5]'
    - '2, [7, 8, 6]'
    - '2, [8, 6, 6]'
    - '2, [8, 6, 7]'
    - '2, [8, 7, 6]'
    - '2, [8, 8, 6]'
    - '3, [7, 8, 5]'
    - '3, [8, 6, 5]'
    - '3, [8, 7, 5]'
    - '3, [8, 8, 5]'
typical: [l > 0, distinct_count(x) > 2]
symmetries: [{translate: x}]
properties: [{determined: l}]
usage: Limiting how far a level may fall in one go.
picture: sequence
phrases:
  - largest total drop in one descent
  - drawdown
keywords: [sequence, automaton, automaton with counters, automaton with same input symbol,
  reverse of a constraint, glue matrix, functional dependency, pure functional dependency]
see_also: {longest_increasing_sequence: related, min_dist_between_inflexion: related}
