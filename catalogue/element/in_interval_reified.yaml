format: 1
purpose: >-
  The variable `inside` is 1 if `v` lies between `low` and `up`, both included, and 0 otherwise.
origin: The catalogue.
synonyms: [dom_reified, in_reified]
categories: [PFD]
arguments:
  v: {type: var int, doc: the variable}
  low: {type: int, doc: where the interval starts, variable: true}
  up: {type: int, doc: where the interval ends, variable: true}
  inside: {type: var int, doc: '1 if `v` is in the interval, else 0'}
restrictions: inside in 0..1
function: inside
formulations:
  member:
    category: PFD
    doc: Determines whether the variable is in the interval, then compares that.
    default: true
    test: inside = bool2int(v in low..up)
  bounds:
    category: Logic
    doc: The flag is set exactly when both bounds are kept.
    explains: true
    test: inside = 1 <-> (v >= low /\ v <= up)
size: O(1)
examples:
  holds: ['4, 2, 7, 1', '8, 2, 7, 0']
  fails: '7, 2, 7, 0'
all_solutions:
  instance: '1..5, 2, 4, 0..1'
  solutions:
    - '1, 2, 4, 0'
    - '2, 2, 4, 1'
    - '3, 2, 4, 1'
    - '4, 2, 4, 1'
    - '5, 2, 4, 0'
typical: [low < up, v != low, v != up]
symmetries: [{replace: v, keeping: item in low..up}, {translate: [v, low, up]}]
properties: [{determined: inside}]
usage: Counting, in a sum, the events that fall within a period.
phrases:
  - flag that says whether a value is in a range
  - indicator of an interval
keywords: [predefined constraint, value constraint, binary constraint, reified constraint,
  arc-consistency]
see_also: {in_interval: specialisation}
