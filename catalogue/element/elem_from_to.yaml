format: 1
purpose: >-
  All of `entries` from position `from + cst_from` to position `to + cst_to` equal `value`.
  Positions outside the array are ignored, and so is `value` if no position is left.
origin: 'A relative of `elem`, from the catalogue.'
synonyms: [element_from_to]
categories: ['Auto(0,4)']
arguments:
  from: {type: var int, doc: 'where the stretch starts, before its offset', position_in: entries}
  cst_from: {type: int, doc: added to `from`, variable: true}
  to: {type: var int, doc: 'where the stretch ends, before its offset', position_in: entries}
  cst_to: {type: int, doc: added to `to`, variable: true}
  value: {type: var int, doc: the value throughout the stretch}
  entries: {type: 'array[int] of var int', doc: the table}
let: {n: length(entries)}
restrictions: [from in 1..n, to in 1..n, from <= to]
formulations:
  automaton:
    category: Auto(0,4)
    doc: >-
      Reads whether each entry lies before, within or after the stretch, and rejects a wrong one
      within.
    determine:
      first: from + cst_from
      last: to + cst_to
    automaton:
      over: i in 1..n
      letters:
        vacant: first > last
        before: first <= last /\ i < first
        after: first <= last /\ i > last
        equal: first <= i /\ i <= last /\ entries[i] = value
        unequal: otherwise
      states:
        fine: {vacant: fine, before: fine, after: fine, equal: fine}
  positions:
    category: Logic
    doc: Each entry within the stretch equals the value.
    default: true
    test: forall(i in 1..n)(from + cst_from <= i /\ i <= to + cst_to -> entries[i] = value)
size: O(n)
examples:
  holds: '1, 1, 5, -1, 7, [3, 7, 7, 7, 0]'
  fails: '1, 0, 3, 0, 7, [3, 7, 7]'
all_solutions:
  instance: '1..3, 0, 2..3, 0, 4..5, [4, 4..5, 5]'
  solutions:
    - '1, 0, 2, 0, 4, [4, 4, 5]'
    - '2, 0, 2, 0, 4, [4, 4, 5]'
    - '2, 0, 2, 0, 5, [4, 5, 5]'
    - '2, 0, 3, 0, 5, [4, 5, 5]'
    - '3, 0, 3, 0, 5, [4, 4, 5]'
    - '3, 0, 3, 0, 5, [4, 5, 5]'
typical: [n > 1, cst_from in 0..1, cst_to in -1..1]
symmetries: [{rename_values: [value, entries]}]
usage: Saying that from some position on, a sequence keeps one value.
phrases:
  - a whole slice of an array has one value
  - constant between two variable positions
keywords: [array constraint, data constraint, table, variable indexing, variable subscript,
  automaton, automaton without counters, reified automaton constraint, arc-consistency]
see_also: {elem: related, element: related}
