# Repairs of the globals on sequences, tables and automata.

regular:
  fault: Removes values outside the alphabet where it should be false. Aborts on 2.6.4.
  declarations: 'array[1..2] of var 0..2: x;'
  call: 'regular(x, 2, 2, [| 1, 2 | 1, 0 |], 1, 1..2)'
  overloads:
    - parameters: >-
        array[int] of var int: xs, int: Q, int: S, array[int,int] of int: d, int: q0, set of int: F
      requires: rows(d) = big_q /\ columns(d) = big_s
      test: gc_regular(xs, d, q0, big_f)
    - parameters: >-
        array[int] of var int: xs, int: Q, set of int: S, array[int,int] of int: d, int: q0, set of
        int: F
      positions: {xs: d.2}
      requires: rows(d) = big_q /\ columns(d) = card(big_s)
      test: gc_regular(xs, d, q0, big_f)
    - since: 27000
      parameters: >-
        array[int] of var int: xs, array[int,int] of opt int: d, int: q0, set of int: F
      positions: {xs: d.2, d: d, q0: d, F: d}
      test: gc_regular(xs, d, q0, big_f)

regular_nfa:
  fault: Aborts.
  witnesses: {fzn_regular_nfa_reif: true}
  declarations: 'array[1..2] of var 0..2: x;'
  call: 'regular_nfa(x, 2, 2, [| {1}, {1, 2} | {}, {2} |], 1, {2})'
  overloads:
    - parameters: >-
        array[int] of var int: xs, int: Q, int: S, array[int,int] of set of int: d, int: q0, set of
        int: F
      requires: rows(d) = big_q /\ columns(d) = big_s
      test: gc_regular_nfa(xs, d, q0, big_f)
    - parameters: >-
        array[int] of var int: xs, int: Q, set of int: S, array[int,int] of set of int: d, int: q0,
        set of int: F
      positions: {xs: d.2}
      requires: rows(d) = big_q /\ columns(d) = card(big_s)
      test: gc_regular_nfa(xs, d, q0, big_f)
    - since: 27000
      parameters: >-
        array[int] of var int: xs, array[int,int] of set of int: d, int: q0, set of int: F
      positions: {xs: d.2, d: d, q0: d, F: d}
      test: gc_regular_nfa(xs, d, q0, big_f)

cost_regular:
  fault: Aborts.
  witnesses: {fzn_cost_regular_reif: true}
  declarations: 'array[1..2] of var 0..2: x; var 2..6: total;'
  call: 'cost_regular(x, 2, 2, [| 1, 2 | 1, 0 |], 1, 1..2, [| 1, 5 | 0, 0 |], total)'
  overloads:
    - parameters: >-
        array[int] of var int: xs, int: Q, int: S, array[int,int] of int: d, int: q0, set of int: F,
        array[int,int] of int: cost, var int: total_cost
      requires: rows(d) = big_q /\ columns(d) = big_s
      test: gc_cost_regular(xs, d, q0, big_f, cost, total_cost)

cost_mdd:
  fault: Aborts.
  witnesses: {fzn_cost_mdd_reif: true}
  declarations: 'array[1..2] of var 1..3: x; var 3..6: total;'
  call: >-
    cost_mdd(x, 3, [1, 2, 2], 4, [1, 1, 2, 3], [{1}, {2}, {1, 2}, {3}], [1, 2, 3, 4], [2, 3, 0, 0],
    total)
  overloads:
    - parameters: >-
        array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int:
        from, array[int] of set of int: label, array[int] of int: cost, array[int] of int: to, var
        int: total_cost
      requires: length(level) = big_n /\ length(from) = big_e
      test: gc_cost_mdd(xs, level, from, label, cost, to, total_cost)

mdd_nondet:
  fault: Loses every false case.
  witnesses: {fzn_mdd_nondet_reif: true}
  declarations: 'array[1..2] of var 1..3: x;'
  call: 'mdd_nondet(x, 3, [1, 2, 2], 4, [1, 1, 2, 3], [{1, 2}, {2}, {1}, {3}], [2, 3, 0, 0])'
  overloads:
    - parameters: >-
        array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int:
        from, array[int] of set of int: label, array[int] of int: to
      requires: length(level) = big_n /\ length(from) = big_e
      test: gc_mdd_nondet(xs, level, from, label, to)

value_precede:
  fault: Aborts.
  declarations: 'array[1..3] of var 1..3: x;'
  call: value_precede(1, 2, x)
  overloads:
    - parameters: 'int: before, int: after, array[int] of var int: xs'
      test: >-
        if before = after then forall(v in xs)(v != after) else gc_int_value_precede(before, after,
        xs) endif
    - parameters: 'int: before, int: after, array[int] of var set of int: xs'
      test: if before = after then true else gc_set_value_precede(before, after, xs) endif

value_precede_chain:
  fault: Aborts.
  witnesses: {fzn_value_precede_chain_int_reif: true}
  declarations: 'array[1..3] of var 1..4: x;'
  call: 'value_precede_chain([3, 1, 2], x)'
  overloads:
    - parameters: 'array[int] of int: order, array[int] of var int: xs'
      test: >-
        forall(k in 2..length(order))(if order[k - 1] = order[k] then forall(v in xs)(v != order[k])
        else gc_int_value_precede(order[k - 1], order[k], xs) endif)
    - parameters: 'array[int] of int: order, array[int] of var set of int: xs'
      test: >-
        forall(k in 2..length(order))(if order[k - 1] = order[k] then true else
        gc_set_value_precede(order[k - 1], order[k], xs) endif)

seq_precede_chain:
  fault: Aborts.
  declarations: 'array[1..3] of var 0..3: x;'
  call: seq_precede_chain(x)
  overloads:
    - parameters: 'array[int] of var int: xs'
      test: gc_seq_precede_chain(xs)
    - parameters: 'array[int] of var set of int: xs'
      # The unreified call refuses an empty set, except a first one where the sets may hold 0 or less.
      test: >-
        gc_seq_precede_chain([max([0] ++ [v * (v in s) | v in ub(s)]) | s in xs])
        /\ forall(i in index_set(xs))(card(xs[i]) > 0 \/ (i = 1 /\ exists(v in ub(xs))(v <= 0)))

table:
  fault: Aborts on Booleans, on optional variables, and over more than 5 columns.
  declarations: 'array[1..6] of var 0..1: x;'
  call: 'table(x, [| 0, 1, 0, 1, 0, 1 | 1, 1, 1, 0, 0, 0 |])'
  overloads:
    - parameters: 'array[int] of var int: xs, array[int,int] of int: tuples'
      test: >-
        if rows(tuples) = 0 \/ length(xs) = 0 then rows(tuples) > 0 else gc_in_relation(xs, tuples)
        endif
    - parameters: 'array[int] of var bool: xs, array[int,int] of bool: tuples'
      test: >-
        if rows(tuples) = 0 \/ length(xs) = 0 then rows(tuples) > 0 else gc_in_relation(xs, tuples)
        endif
  verbatim:
    - hook: fzn_table_int_opt
      parameters: 'array[int] of var opt int: xs, array[int,int] of opt int: tuples'
      test: >-
        exists(r in index_set_1of2(tuples))(forall(j in index_set(xs) where occurs(tuples[r, j]))(
        absent(xs[j]) \/ deopt(xs[j]) = deopt(tuples[r, j])))

sliding_sum:
  fault: Its negation can hold together with the constraint.
  declarations: 'array[1..3] of var 0..2: x;'
  call: sliding_sum(1, 2, 2, x)
  overloads:
    - parameters: 'int: low, int: up, int: window_size, array[int] of var int: xs'
      requires: window_size >= 0
      test: >-
        if window_size in 1..length(xs) /\ low <= up then gc_sliding_sum(low, up, window_size, xs)
        else window_size > length(xs) \/ 0 in low..up endif

sliding_among:
  fault: Its negation can hold together with the constraint. MiniZinc 2.9 added this global.
  declarations: 'array[1..3] of var 0..2: x;'
  call: 'sliding_among(1, 1, 2, x, {1, 2})'
  through: [sliding_sum]

symmetric_all_different:
  fault: 'Accepts values that are not indices, as in [0, 2, 3].'
  declarations: 'array[1..3] of var 0..3: x;'
  call: symmetric_all_different(x)
  overloads:
    - parameters: 'array[int] of var int: xs'
      positions: {xs: xs}
      test: if length(xs) = 0 then true else gc_symmetric_alldifferent_loop(xs) endif

maximum:
  fault: Aborts when it is called as a predicate.
  declarations: 'array[1..2] of var 0..2: x; var 0..3: m;'
  call: maximum(m, x)
  overloads:
    - hook: array_int_maximum
      parameters: 'var int: max_value, array[$X] of var int: xs'
      requires: length(xs) > 0
      test: gc_maximum(max_value, xs)

minimum:
  fault: Aborts when it is called as a predicate.
  declarations: 'array[1..2] of var 0..2: x; var 0..3: m;'
  call: minimum(m, x)
  overloads:
    - hook: array_int_minimum
      parameters: 'var int: min_value, array[$X] of var int: xs'
      requires: length(xs) > 0
      test: gc_minimum(min_value, xs)

all_different:
  fault: Aborts on optional variables, with Debian's Gecode.
  declarations: 'array[1..3] of var opt 1..3: x;'
  call: all_different(x)
  verbatim:
    - hook: fzn_all_different_int_opt
      parameters: 'array[int] of var opt int: xs'
      test: >-
        forall(i, j in index_set(xs) where i < j)(absent(xs[i]) \/ absent(xs[j]) \/ deopt(xs[i]) !=
        deopt(xs[j]))

strictly_increasing:
  fault: Aborts on optional variables.
  separate: true
  declarations: 'array[1..3] of var opt 1..3: x;'
  call: strictly_increasing(x)
  verbatim:
    - parameters: 'array[int] of var opt int: xs'
      test: >-
        forall(i, j in index_set(xs) where i < j)(absent(xs[i]) \/ absent(xs[j]) \/
        mzcat_compare(deopt(xs[i]), "<", deopt(xs[j])))

strictly_decreasing:
  fault: Aborts on optional variables.
  separate: true
  declarations: 'array[1..3] of var opt 1..3: x;'
  call: strictly_decreasing(x)
  verbatim:
    - parameters: 'array[int] of var opt int: xs'
      test: >-
        forall(i, j in index_set(xs) where i < j)(absent(xs[i]) \/ absent(xs[j]) \/
        mzcat_compare(deopt(xs[i]), ">", deopt(xs[j])))

inverse_fn:
  fault: >-
    The function `inverse` aborts under negation, `<->` or the condition of an `if`. MiniZinc lets
    no file replace a function, so call `mzcat_std_inverse` there. It needs MiniZinc 2.8.
  declarations: 'array[1..3] of var 1..3: x;'
  call: mzcat_std_inverse(x) = [2, 3, 1]
  text: inverse_fn
