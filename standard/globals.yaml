# The globals of MiniZinc 2.10, and the entries that do their jobs.

# With `gc_` before the name, a call on integers keeps its arguments and its meaning.
same:
  all_different: [alldifferent, alldifferent_between_sets]
  all_different_except: [all_different_except]
  all_different_except_0: [alldifferent_except_0]
  all_disjoint: [all_disjoint]
  all_equal: [all_equal]
  alldifferent: [alldifferent]
  alldifferent_except: [all_different_except]
  alldifferent_except_0: [alldifferent_except_0]
  alternative: [alternative]
  among: [among]
  arg_max: [arg_max]
  arg_min: [arg_min]
  arg_sort: [arg_sort]
  at_least: [atleast]
  at_most: [atmost]
  atleast: [atleast]
  atmost: [atmost]
  bin_packing: [bin_packing]
  bin_packing_capa: [bin_packing_capa]
  bin_packing_load: [bin_packing_load]
  circuit: [circuit]
  cumulative: [cumulative]
  decreasing: [decreasing]
  diffn: [diffn_xy]
  diffn_nonstrict: [diffn_xy_nonstrict]
  disjoint: [disjoint_sets]
  disjunctive: [disjunctive]
  element: [element]
  exactly: [exactly]
  global_cardinality: [global_cardinality, global_cardinality_low_up]
  global_cardinality_closed: [global_cardinality_closed, global_cardinality_low_up_closed]
  global_cardinality_low_up: [global_cardinality_low_up]
  global_cardinality_low_up_closed: [global_cardinality_low_up_closed]
  increasing: [increasing]
  int_set_channel: [int_set_channel]
  inverse: [inverse]
  inverse_in_range: [inverse_within_range]
  inverse_set: [inverse_set]
  knapsack: [knapsack]
  lex2: [lex2]
  lex_greater: [lex_greater]
  lex_greatereq: [lex_greatereq]
  lex_less: [lex_less]
  lex_lesseq: [lex_lesseq]
  maximum: [maximum]
  maximum_arg: [arg_max]
  mdd: [mdd]
  member: [member, member_set]
  minimum: [minimum]
  minimum_arg: [arg_min]
  network_flow: [network_flow]
  network_flow_cost: [network_flow_cost]
  nvalue: [nvalue]
  partition_set: [partition_set]
  range: [range]
  regular: [regular, regular_counted, regular_set]
  seq_precede_chain: [seq_precede_chain]
  sliding_among: [among_seq]
  sliding_sum: [sliding_sum]
  sort: [sort]
  span: [span]
  strict_lex2: [strict_lex2]
  strictly_decreasing: [strictly_decreasing]
  strictly_increasing: [strictly_increasing]
  subcircuit: [subcircuit]
  symmetric_all_different: [symmetric_alldifferent_loop]
  table: [in_relation]
  value_precede: [int_value_precede, set_value_precede]
  value_precede_chain: [int_value_precede_chain]
  write: [write]
  writes: [writes]
  writes_seq: [writes_seq]

# The call has to be rewritten.
other:
  at_most1: [atmost1]
  atmost1: [atmost1]
  clause: [clause_or]
  connected: [subgraph_rooted, connected]
  cost_mdd: [cost_mdd]
  cost_regular: [cost_regular]
  count: [count]
  count_eq: [count]
  count_geq: [count]
  count_gt: [count]
  count_leq: [count]
  count_lt: [count]
  count_neq: [count]
  cumulatives: [cumulatives]
  dag: [subgraph_dag]
  dconnected: [subgraph_rooted]
  diffn_k: [diffn]
  diffn_nonstrict_k: [diffn]
  disjunctive_strict: [strict_disjunctive]
  distribute: [global_cardinality]
  dpath: [subgraph_dpath]
  dreachable: [subgraph_reachable]
  dtree: [subgraph_dtree]
  geost: [geost]
  lex2_strict: [strict_lex2]
  lex_chain: [lex_chain_lesseq]
  lex_chain_greater: [lex_chain_greater]
  lex_chain_greatereq: [lex_chain_greatereq]
  lex_chain_less: [lex_chain_less]
  lex_chain_lesseq: [lex_chain_lesseq]
  lex_leq: [lex_lesseq]
  lex_lt: [lex_less]
  link_set_to_booleans: [link_set_to_booleans]
  mdd_nondet: [mdd_nondet]
  path: [subgraph_path]
  pow: [power]
  reachable: [subgraph_reachable]
  regular_nfa: [regular_nfa]
  roots: [roots]
  sum_pred: [sum]
  sum_set: [sum_set]
  tree: [subgraph_tree]

none: [arg_max_weak, arg_min_weak, arg_val, arg_val_weak, bounded_dpath, bounded_path,
  d_weighted_spanning_tree, dsteiner, geost_bb, geost_nonoverlap_k, geost_smallest_bb,
  lex_chain_greatereq_orbitope, lex_chain_lesseq_orbitope, neural_net, piecewise_linear, steiner,
  subgraph, var_perm_sym, var_sqr_sym, weighted_spanning_tree]

notes:
  all_different: With a set of exceptions, call `gc_all_different_except`.
  all_equal: &integers Not on sets.
  alldifferent: On sets, call `gc_all_different`.
  at_least: *integers
  at_most: *integers
  atleast: *integers
  atmost: *integers
  at_most1: &cardinalities It also takes the size of each set.
  atmost1: *cardinalities
  bin_packing_load: The function takes no optional items.
  connected: Give `gc_subgraph_rooted` each edge in both directions.
  cost_mdd: &sizes Leave out `N` and `E`.
  cost_regular: Leave out `Q` and `S`.
  count: '`count(x, v, n)` is `gc_count(v, x, "=", n)`, and the function is `gc_among(x, {v})`.'
  count_eq: '`count_eq(x, v, n)` is `gc_count(v, x, "=", n)`.'
  count_geq: '`count_geq(x, v, n)` is `gc_count(v, x, "<=", n)`.'
  count_gt: '`count_gt(x, v, n)` is `gc_count(v, x, "<", n)`.'
  count_leq: '`count_leq(x, v, n)` is `gc_count(v, x, ">=", n)`.'
  count_lt: '`count_lt(x, v, n)` is `gc_count(v, x, ">", n)`.'
  count_neq: '`count_neq(x, v, n)` is `gc_count(v, x, "!=", n)`.'
  cumulatives: The machines come first, and it takes their numbers and a comparison.
  dag: &name Only the name differs.
  dconnected: *name
  decreasing: *integers
  diffn: A negative size makes the call false.
  diffn_k: In `gc_diffn`, a box of size 0 may lie inside another.
  diffn_nonstrict_k: *name
  disjunctive_strict: The arguments are the same.
  distribute: The arguments come in reverse order, and the values are fixed.
  dpath: *sizes
  dreachable: *sizes
  dtree: *sizes
  element: *integers
  exactly: *integers
  geost: The shapes come first, and each box names its shape.
  global_cardinality: &counts Not on sets. Values are listed once, and the function takes no optional items.
  global_cardinality_closed: *counts
  increasing: *integers
  inverse: The function takes no optional items.
  lex2_strict: The arguments are the same.
  lex_chain: &rows Transpose the matrix. The standard global orders its columns, and ours its rows.
  lex_chain_greater: *rows
  lex_chain_greatereq: *rows
  lex_chain_less: *rows
  lex_chain_lesseq: *rows
  lex_greater: *integers
  lex_greatereq: *integers
  lex_leq: *name
  lex_less: *integers
  lex_lesseq: *integers
  lex_lt: *name
  link_set_to_booleans: It also takes the value that each Boolean stands for.
  mdd_nondet: *sizes
  member: For an integer in a set, call `gc_in_set`.
  path: *sizes
  range: &predicate Not as a function.
  reachable: Leave out `N` and `E`, and give each edge in both directions.
  regular: Not with a regular expression. States are numbered from 1.
  regular_nfa: Leave out `Q` and `S`.
  roots: The array comes last.
  seq_precede_chain: *integers
  strictly_decreasing: *integers
  strictly_increasing: *integers
  sum_pred: It also takes the index of each set.
  sum_set: The set comes first, and it takes a comparison.
  table: The table has no optional items. For wildcards, call `gc_short_table`.
  tree: *sizes
  value_precede_chain: *integers
  write: *predicate
  writes: *predicate
  writes_seq: *predicate
