# Repairs of the globals on graphs.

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
  witnesses: {fzn_subcircuit_reif: true}
  declarations: 'array[1..3] of var 1..3: x;'
  call: subcircuit(x)
  overloads:
    - parameters: 'array[int] of var int: xs'
      positions: {xs: xs}
      test: >-
        forall(i in index_set(xs))(xs[i] = i) \/ if length(xs) > 1 then gc_proper_circuit(xs) else
        false endif

circuit_opt:
  fault: Aborts. This is `circuit` on optional variables.
  declarations: 'array[1..3] of var opt 1..3: x;'
  call: circuit(x)
  through: [subcircuit]

dag:
  fault: Aborts.
  witnesses: {fzn_dag_reif: true}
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
  witnesses: {fzn_connected_reif: true}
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
  witnesses: {fzn_dconnected_reif: true}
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
  witnesses: {fzn_tree_reif: true}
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
  witnesses: {fzn_dtree_reif: true}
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
  witnesses: {fzn_reachable_reif: true}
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
  witnesses: {fzn_dreachable_reif: true}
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
  witnesses: {fzn_path_reif: true}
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
  witnesses: {fzn_dpath_reif: true}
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
  witnesses: {fzn_bounded_path_reif: true}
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
  witnesses: {fzn_bounded_dpath_reif: true}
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
  witnesses: {fzn_steiner_reif: true}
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
  witnesses: {fzn_dsteiner_reif: true}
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
  witnesses: {fzn_wst_reif: true}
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
    - since: 29000
      parameters: >-
        array[int] of int: from, array[int] of int: to, array[int] of int: w, array[int] of var
        bool: es, var int: weight_bound
      requires: length(w) = length(es)
      test: >-
        if length(from) = 0 then true else gc_subgraph_tree(from, to, 1, [1 | v in 1..max(from ++
        to)], es) /\ weight_bound = sum(e in index_set(es))(w[e] * es[e]) endif

d_weighted_spanning_tree:
  file: weighted_spanning_tree
  fault: Aborts.
  witnesses: {fzn_dwst_reif: true}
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
    - since: 29000
      parameters: >-
        array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: root,
        array[int] of var bool: es, var int: weight_bound
      requires: length(w) = length(es)
      test: >-
        if length(from) = 0 then true else gc_subgraph_dtree(from, to, root, [1 | v in 1..max(from
        ++ to)], es) /\ weight_bound = sum(e in index_set(es))(w[e] * es[e]) endif
