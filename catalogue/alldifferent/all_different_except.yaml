format: 1
purpose: No two variables of `xs` take the same value, unless that value is in `except`.
origin: MiniZinc's `all_different_except`; it is not in the catalogue.
synonyms: [alldifferent_except]
categories: [Logic]
also_as: alldifferent_except
arguments:
  xs: {type: 'array[int] of var int', doc: the variables, optional: true, absent: ub(xs) + i}
  except: {type: set of int, doc: the values that may be repeated}
let: {n: length(xs)}
root:
  determine:
    spared: dom(xs) intersect except
    single: '[t | t in dom(xs) diff except]'
  post: >-
    if spared = {} then gc_alldifferent(xs)
    elseif spared = {0} then gc_alldifferent_except_0(xs)
    elseif length(single) = 0 then true
    else gc_global_cardinality_low_up(xs, single, [0 | t in single], [1 | t in single]) endif
  when: n > 1 /\ width(xs) <= 1000
formulations:
  pairs:
    category: Logic
    doc: Every two variables differ, or one has a value that may be repeated.
    default: true
    test: forall(i, j in 1..n where i < j)(xs[i] in except \/ xs[j] in except \/ xs[i] != xs[j])
  values:
    category: Logic
    doc: Each other value is taken at most once.
    default: true
    when: width(xs) <= n
    explains: true
    test: forall(t in dom(xs) diff except)(sum(i in 1..n)(xs[i] = t) <= 1)
size: O(n^2)
examples:
  holds: '[4, 9, 1, 9, 8, 8], {8, 9}'
  fails: '[4, 9, 4], {8, 9}'
all_solutions:
  instance: '[1..2, 1..3, 2..3], {3}'
  solutions:
    - '[1, 2, 3], {3}'
    - '[1, 3, 2], {3}'
    - '[1, 3, 3], {3}'
    - '[2, 1, 3], {3}'
    - '[2, 3, 3], {3}'
typical: [n > 2, card(except) > 0]
symmetries: [{permute: xs}, {rename_values: [xs, except]}]
properties: [{contractible: xs}]
usage: Giving people distinct desks, where any number of them may be at home or on leave.
phrases:
  - all different apart from some exempt values
  - distinct unless in an ignored set
  - duplicates allowed only for special values
known_as: {CPMpy: AllDifferentExceptN, XCSP3: allDifferent}
keywords: [value constraint, all different, disequality, joker value, relaxation]
see_also: {alldifferent: implied by, alldifferent_except_0: specialisation}
