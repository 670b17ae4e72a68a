# Standard globals whose reified forms are missing or wrong. Each test has the meaning of the
# unreified call, edge cases included. In formulas, a parameter such as N is called big_n.

circuit:
  fault: Aborts.
  declarations: 'array[1..3] of var 1..3: x;'
  call: circuit(x)
  overloads:
    - parameters: 'array[int] of var int: xs'
      positions: {xs: xs}
      test: if length(xs) <= 1 then length(xs) = 0 else gc_circuit(xs) endif

subcircuit:
  fault: Aborts.
  declarations: 'array[1..3] of var 1..3: x;'
  call: subcircuit(x)
  overloads:
    - parameters: 'array[int] of var int: xs'
      positions: {xs: xs}
      test: >-
        forall(i in index_set(xs))(xs[i] = i) \/ if length(xs) > 1 then gc_proper_circuit(xs) else
        false endif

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
    - parameters: >-
        array[int] of var int: xs, array[int,int] of opt int: d, int: q0, set of int: F
      positions: {xs: d.2, d: d, q0: d, F: d}
      test: gc_regular(xs, d, q0, big_f)

regular_nfa:
  fault: Aborts.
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
    - parameters: >-
        array[int] of var int: xs, array[int,int] of set of int: d, int: q0, set of int: F
      positions: {xs: d.2, d: d, q0: d, F: d}
      test: gc_regular_nfa(xs, d, q0, big_f)

cost_regular:
  fault: Aborts.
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
  fault: Aborts on Booleans, and over more than 5 columns.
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
  fault: Its negation can hold together with the constraint. Only 2.10 has this global.
  declarations: 'array[1..3] of var 0..2: x;'
  call: 'sliding_among(1, 1, 2, x, {1, 2})'
  overloads:
    - parameters: >-
        int: low, int: up, int: window_size, array[$X] of var int: xs, set of int: values
      requires: window_size >= 0
      test: >-
        if window_size in 1..length(xs) /\ low <= up then gc_sliding_sum(low, up, window_size, [v in
        values | v in xs]) else window_size > length(xs) \/ 0 in low..up endif
    - parameters: 'int: low, int: up, int: window_size, array[$X] of var bool: xs, bool: value'
      requires: window_size >= 0
      test: >-
        if window_size in 1..length(xs) /\ low <= up then gc_sliding_sum(low, up, window_size, [v =
        value | v in xs]) else window_size > length(xs) \/ 0 in low..up endif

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
    - parameters: 'var int: max_value, array[$X] of var int: xs'
      requires: length(xs) > 0
      test: gc_maximum(max_value, xs)

minimum:
  fault: Aborts when it is called as a predicate.
  declarations: 'array[1..2] of var 0..2: x; var 0..3: m;'
  call: minimum(m, x)
  overloads:
    - parameters: 'var int: min_value, array[$X] of var int: xs'
      requires: length(xs) > 0
      test: gc_minimum(min_value, xs)

dag:
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es;'
  call: 'dag([1, 2, 3], [2, 3, 1], ns, es)'
  overloads:
    - parameters: >-
        array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of
        var bool: es
      positions: {from: ns, to: ns}
      test: gc_subgraph_dag(from, to, ns, es)

connected:
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es;'
  call: 'connected([1, 2, 3], [2, 3, 1], ns, es)'
  overloads:
    - parameters: >-
        array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of
        var bool: es
      positions: {from: ns, to: ns}
      test: gc_subgraph_reachable(from ++ to, to ++ from, first_chosen(ns), ns, es ++ es)

dconnected:
  file: connected
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es;'
  call: 'dconnected([1, 2, 3], [2, 3, 1], ns, es)'
  overloads:
    - parameters: >-
        array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of
        var bool: es
      positions: {from: ns, to: ns}
      test: gc_subgraph_rooted(from, to, ns, es)

tree:
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es; var 0..3: root;'
  call: 'tree(3, 3, [1, 2, 3], [2, 3, 1], root, ns, es)'
  overloads:
    - parameters: >-
        int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of
        var bool: ns, array[int] of var bool: es
      requires: length(ns) = big_n /\ length(es) = big_e
      test: gc_subgraph_tree(from, to, root, ns, es)
    - parameters: >-
        array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
        array[int] of var bool: es
      positions: {from: ns, to: ns, root: ns}
      test: gc_subgraph_tree(from, to, root, ns, es)

dtree:
  file: tree
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es; var 0..3: root;'
  call: 'dtree(3, 3, [1, 2, 3], [2, 3, 1], root, ns, es)'
  overloads:
    - parameters: >-
        int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of
        var bool: ns, array[int] of var bool: es
      requires: length(ns) = big_n /\ length(es) = big_e
      test: gc_subgraph_dtree(from, to, root, ns, es)
    - parameters: >-
        array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
        array[int] of var bool: es
      positions: {from: ns, to: ns, root: ns}
      test: gc_subgraph_dtree(from, to, root, ns, es)

reachable:
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es; var 0..3: root;'
  call: 'reachable(3, 3, [1, 2, 3], [2, 3, 1], root, ns, es)'
  overloads:
    - parameters: >-
        int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of
        var bool: ns, array[int] of var bool: es
      requires: length(ns) = big_n /\ length(es) = big_e
      test: gc_subgraph_reachable(from ++ to, to ++ from, root, ns, es ++ es)
    - parameters: >-
        array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
        array[int] of var bool: es
      positions: {from: ns, to: ns, root: ns}
      test: gc_subgraph_reachable(from ++ to, to ++ from, root, ns, es ++ es)

dreachable:
  file: reachable
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es; var 0..3: root;'
  call: 'dreachable(3, 3, [1, 2, 3], [2, 3, 1], root, ns, es)'
  overloads:
    - parameters: >-
        int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of
        var bool: ns, array[int] of var bool: es
      requires: length(ns) = big_n /\ length(es) = big_e
      test: gc_subgraph_reachable(from, to, root, ns, es)
    - parameters: >-
        array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
        array[int] of var bool: es
      positions: {from: ns, to: ns, root: ns}
      test: gc_subgraph_reachable(from, to, root, ns, es)

path:
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es; var 1..3: sink;'
  call: 'path(3, 3, [1, 2, 3], [2, 3, 1], 1, sink, ns, es)'
  overloads:
    - parameters: >-
        int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int:
        sink, array[int] of var bool: ns, array[int] of var bool: es
      requires: length(ns) = big_n /\ length(es) = big_e
      test: gc_subgraph_path(from, to, source, sink, ns, es)
    - parameters: >-
        array[int] of int: from, array[int] of int: to, var int: source, var int: sink, array[int]
        of var bool: ns, array[int] of var bool: es
      positions: {from: ns, to: ns, source: ns, sink: ns}
      test: gc_subgraph_path(from, to, source, sink, ns, es)

dpath:
  file: path
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es; var 1..3: sink;'
  call: 'dpath(3, 3, [1, 2, 3], [2, 3, 1], 1, sink, ns, es)'
  overloads:
    - parameters: >-
        int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int:
        sink, array[int] of var bool: ns, array[int] of var bool: es
      requires: length(ns) = big_n /\ length(es) = big_e
      test: gc_subgraph_dpath(from, to, source, sink, ns, es)
    - parameters: >-
        array[int] of int: from, array[int] of int: to, var int: source, var int: sink, array[int]
        of var bool: ns, array[int] of var bool: es
      positions: {from: ns, to: ns, source: ns, sink: ns}
      test: gc_subgraph_dpath(from, to, source, sink, ns, es)

bounded_path:
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es; var 3..4: total;'
  call: 'bounded_path(3, 3, [1, 2, 3], [2, 3, 1], [1, 2, 4], 1, 3, ns, es, total)'
  overloads:
    - parameters: >-
        int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var
        int: source, var int: sink, array[int] of var bool: ns, array[int] of var bool: es, var int:
        weight_bound
      requires: length(ns) = big_n /\ length(es) = big_e /\ length(w) = length(es)
      test: >-
        gc_subgraph_path(from, to, source, sink, ns, es) /\ weight_bound = sum(e in
        index_set(es))(w[e] * es[e])
    - parameters: >-
        array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source, var
        int: sink, array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
      positions: {from: ns, to: ns, source: ns, sink: ns}
      requires: length(w) = length(es)
      test: >-
        gc_subgraph_path(from, to, source, sink, ns, es) /\ weight_bound = sum(e in
        index_set(es))(w[e] * es[e])

bounded_dpath:
  file: bounded_path
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es; var 3..4: total;'
  call: 'bounded_dpath(3, 3, [1, 2, 3], [2, 3, 1], [1, 2, 4], 1, 3, ns, es, total)'
  overloads:
    - parameters: >-
        int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var
        int: source, var int: sink, array[int] of var bool: ns, array[int] of var bool: es, var int:
        weight_bound
      requires: length(ns) = big_n /\ length(es) = big_e /\ length(w) = length(es)
      test: >-
        gc_subgraph_dpath(from, to, source, sink, ns, es) /\ weight_bound = sum(e in
        index_set(es))(w[e] * es[e])
    - parameters: >-
        array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source, var
        int: sink, array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
      positions: {from: ns, to: ns, source: ns, sink: ns}
      requires: length(w) = length(es)
      test: >-
        gc_subgraph_dpath(from, to, source, sink, ns, es) /\ weight_bound = sum(e in
        index_set(es))(w[e] * es[e])

steiner:
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es; var 2..3: total;'
  call: 'steiner(3, 3, [1, 2, 3], [2, 3, 1], [1, 2, 4], ns, es, total)'
  overloads:
    - parameters: >-
        int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
        array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
      requires: length(ns) = big_n /\ length(es) = big_e /\ length(w) = length(es)
      test: >-
        gc_subgraph_tree(from, to, first_chosen(ns), ns, es) /\ weight_bound = sum(e in
        index_set(es))(w[e] * es[e])

dsteiner:
  file: steiner
  fault: Aborts.
  declarations: 'array[1..3] of var bool: ns; array[1..3] of var bool: es; var 1..3: total;'
  call: 'dsteiner(3, 3, [1, 2, 3], [2, 3, 1], [1, 2, 4], 1, ns, es, total)'
  overloads:
    - parameters: >-
        int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var
        int: root, array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
      requires: length(ns) = big_n /\ length(es) = big_e /\ length(w) = length(es)
      test: >-
        gc_subgraph_dtree(from, to, root, ns, es) /\ weight_bound = sum(e in index_set(es))(w[e] *
        es[e])

weighted_spanning_tree:
  fault: Aborts.
  declarations: 'array[1..3] of var bool: es; var 3..6: total;'
  call: 'weighted_spanning_tree(3, 3, [1, 2, 3], [2, 3, 1], [1, 2, 4], es, total)'
  overloads:
    - parameters: >-
        int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
        array[int] of var bool: es, var int: weight_bound
      requires: length(es) = big_e /\ length(w) = length(es)
      test: >-
        gc_subgraph_tree(from, to, 1, [1 | v in 1..big_n], es) /\ weight_bound = sum(e in
        index_set(es))(w[e] * es[e])
    - parameters: >-
        array[int] of int: from, array[int] of int: to, array[int] of int: w, array[int] of var
        bool: es, var int: weight_bound
      requires: length(w) = length(es)
      test: >-
        if length(from) = 0 then true else gc_subgraph_tree(from, to, 1, [1 | v in 1..max(from ++
        to)], es) /\ weight_bound = sum(e in index_set(es))(w[e] * es[e]) endif

d_weighted_spanning_tree:
  file: weighted_spanning_tree
  fault: Aborts.
  declarations: 'array[1..3] of var bool: es; var 3..6: total; var 1..3: root;'
  call: 'd_weighted_spanning_tree(3, 3, [1, 2, 3], [2, 3, 1], [1, 2, 4], root, es, total)'
  overloads:
    - parameters: >-
        int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var
        int: root, array[int] of var bool: es, var int: weight_bound
      requires: length(es) = big_e /\ length(w) = length(es)
      test: >-
        gc_subgraph_dtree(from, to, root, [1 | v in 1..big_n], es) /\ weight_bound = sum(e in
        index_set(es))(w[e] * es[e])
    - parameters: >-
        array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: root,
        array[int] of var bool: es, var int: weight_bound
      requires: length(w) = length(es)
      test: >-
        if length(from) = 0 then true else gc_subgraph_dtree(from, to, root, [1 | v in 1..max(from
        ++ to)], es) /\ weight_bound = sum(e in index_set(es))(w[e] * es[e]) endif
